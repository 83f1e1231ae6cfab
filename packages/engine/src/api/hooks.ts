import type { Context } from "./contexts.js";

export type Awaitable<Value> = Value | Promise<Value>;

/** An entry of a plugin's `hooks`, made by calling a hook or an event. */
export interface Connection {
  readonly hook: string;
  readonly value: unknown;
}

/** A place where other plugins can contribute values. Call it to make an entry for a plugin's `hooks`. */
export interface Hook<Value> {
  (value: Value): Connection;
  readonly id: string;
}

/** Declares a hook. Its owner reads the contributions with `context.connected(hook)`. */
export function hook<Value>(id: string): Hook<Value> {
  return Object.assign((value: Value): Connection => ({ hook: id, value }), { id });
}

export type Listener<Payload, Result, Within> = (
  payload: Payload,
  context: Within,
  // biome-ignore lint/suspicious/noConfusingVoidType: a listener with nothing to say need not return
) => Awaitable<Result | undefined | void>;

/** A hook whose contributions are listeners. `Within` is the context in which it is emitted. */
export type Event<Payload, Result = never, Within = Context> = Hook<Listener<Payload, Result, Within>>;

/** Declares an event. `context.emit(event, payload)` calls its listeners until one returns a result. */
export function event<Payload, Result = never, Within = Context>(id: string): Event<Payload, Result, Within> {
  return hook(id);
}
