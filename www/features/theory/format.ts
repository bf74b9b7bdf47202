import { weight } from "../../base/format.ts";

/** A length or a weight within a sentence, where six figures would be in the way. */
export function length(value: number): string {
  if (value < 1e-3 || value >= 1e9) return weight(value);
  return value >= 10 ? value.toFixed(2) : String(Number(value.toPrecision(5)));
}
