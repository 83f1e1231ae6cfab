#!/bin/sh
# Runs an example, and ends every process that it started once Shedu hangs up descriptor 5.
# The system hangs up for a Shedu that is killed, so nothing outlives it.
# Usage, as the leader of a new process group: guard.sh MARK FOLDER COMMAND...
mark=$1 folder=$2
shift 2

# A process can leave its group and its parent, but keeps its limits. Linux shows the one on resident memory
# and does not enforce it, so a random value there marks the example's descendants.
wear() {
  # shellcheck disable=SC3045 # dash, bash and BusyBox all have it
  [ ! -e /proc/self/limits ] || ulimit -S -m "$1" 2>/dev/null
}

kill_marked() {
  found=$(grep -ls "^Max resident set  *$((mark * 1024)) " /proc/[0-9]*/limits)
  for file in $found; do
    process=${file#/proc/}
    kill -KILL "${process%/limits}"
  done
  [ -n "$found" ]
}

(
  trap '' HUP INT TERM
  # If this Shedu is itself an example, the watcher must not end with it.
  wear $((mark + 1))
  read -r _ <&5
  orphaned=$?
  # One may fork while the others are being ended.
  kill_marked && kill_marked && kill_marked
  [ "$orphaned" = 0 ] || rm -rf "$folder"
  kill -KILL 0
) >/dev/null 2>&1 3<&- 4<&- &
exec 5<&-

# Node's pipes are sockets, which `> /dev/stderr` cannot open. Hence `cat`.
{
  if command -v "$1" >/dev/null; then
    (
      wear "$mark"
      exec "$@"
    ) 2>&1
    printf '\000shedu:{"type":"exit","status":%d}\n' $?
  else
    printf '\000shedu:{"type":"missing"}\n'
  fi
} 2>/dev/null | cat
