import { plainPattern } from "@pomkit/locator-data";
import { COMPUTED, isFields, type Fields, type Value } from "@pomkit/source-edit";

/** Whether the source can have given a value: `same` if it spells it, and `maybe` if a computed part decides. */
export type Agreement = "same" | "maybe" | "different";

export const weakest = (agreements: Agreement[]): Agreement =>
  agreements.includes("different") ? "different" : agreements.includes("maybe") ? "maybe" : "same";

export function agreementOf(written: Value, actual: Value): Agreement {
  if (written === COMPUTED) return "maybe";
  if (isFields(written) || isFields(actual)) {
    const none: Fields = { fields: {}, isOpen: false };
    const [one = none, other = none]: Value[] = [written, actual];
    if (!isFields(one) || !isFields(other)) return "different";
    const keys = Object.keys({ ...one.fields, ...other.fields }).filter((key) => key in one.fields || !one.isOpen);
    const given = ({ fields }: Fields, key: string): Value =>
      key === "exact" ? fields[key] || undefined : fields[key];
    return weakest([
      one.isOpen ? "maybe" : "same",
      ...keys.map((key) => agreementOf(given(one, key), given(other, key))),
    ]);
  }
  if (written instanceof RegExp && actual instanceof RegExp)
    return plainPattern(String(written)) === plainPattern(String(actual)) ? "same" : "different";
  return written === actual ? "same" : "different";
}
