import { labelOf, type Names } from "../../base/names.ts";

const VARIABLE = /\b[xt](?:_\d+)+\b/g;
/** What every reader of the format allows, and short enough that a line stays within 255 bytes. */
const IDENTIFIER = /^[A-Za-z][A-Za-z0-9]{0,9}$/;

/**
 * An LP file with x_A_B for x_0_1. A point whose name cannot be part of a variable's keeps its
 * number, and a comment gives its name.
 */
export function namedProgram(program: string, names: Names): string {
  const comments = new Map<number, string>();
  function identifier(digits: string): string {
    const point = Number(digits);
    if (IDENTIFIER.test(names[point] ?? "")) return names[point];
    if (names[point]) comments.set(point, `\\ Point ${point} is ${labelOf(point, names)}.\n`);
    return digits;
  }
  const named = program.replace(VARIABLE, (variable) => variable.replace(/\d+/g, identifier));
  const legend = [...comments].sort(([a], [b]) => a - b).map(([, comment]) => comment);
  return named.replace(/^Minimize$/m, (heading) => legend.join("") + heading);
}
