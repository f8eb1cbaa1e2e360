/** Groups in order of first appearance. No group is empty. */
export function groupBy<Value>(values: Iterable<Value>, keyOf: (value: Value) => string): [Value, ...Value[]][] {
  const groups = new Map<string, [Value, ...Value[]]>();
  for (const value of values) {
    const key = keyOf(value);
    if (!groups.get(key)?.push(value)) groups.set(key, [value]);
  }
  return [...groups.values()];
}

/** Keeps the values that pass a test, unless none does. */
export function prefer<Value>(values: Value[], passes: (value: Value) => boolean): Value[] {
  const passed = values.filter(passes);
  return passed.length > 0 ? passed : values;
}
