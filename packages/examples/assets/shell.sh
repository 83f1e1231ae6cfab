#!/bin/bash
# Runs a shell example until a command fails, and tells Shedu the line of that command.
# Usage: shell.sh SCRIPT
__shedu_script=$1 __shedu_line=1
shift
exec 9>&1

# The commands of a trap claim to be on line 1.
__shedu_note() {
  if [ "${BASH_SOURCE[1]-}" = "$__shedu_script" ] && [ "${BASH_LINENO[0]}" -gt 1 ]; then
    __shedu_line=${BASH_LINENO[0]}
  fi
}

__shedu_report() {
  printf '\000shedu:{"type":"line","line":%d}\n' "$__shedu_line" >&9
}

# The last word of a command becomes `$_`, so this one leaves it as the example had it.
# Standard error is dropped in case the example traces its commands.
trap '{ __shedu_note "$_"; } 2>/dev/null' DEBUG
trap '{ __shedu_report; } 2>/dev/null' ERR EXIT
set -o errexit -o functrace
# shellcheck source=/dev/null
. "$__shedu_script"
