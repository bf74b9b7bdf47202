import { withNames } from "../base/names.ts";
import { useLab } from "../lab/context.ts";

/** Puts the points' names into a text that is shown other than as `Prose`, such as an attribute. */
export function useNaming(): (text: string, mostLetters?: number) => string {
  const names = useLab().doc.names.value;
  return (text, mostLetters) => withNames(text, names, mostLetters);
}
