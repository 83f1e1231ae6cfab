import type { Reading } from "../../reading.js";
import type { Source } from "../../source.js";

/** Makes a function that works something out once for each text of a page. */
export function perText<Value extends object | boolean>(
  make: (reading: Reading) => Value,
): (reading: Reading) => Value {
  const made = (): Map<Source, Value> => new Map();
  return (reading) => {
    const all = reading.context.state(made);
    const value = all.get(reading.source) ?? make(reading);
    all.set(reading.source, value);
    return value;
  };
}
