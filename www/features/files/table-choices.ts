import type { Choices, Grid } from "../../base/types.ts";

/** Rows, as ranges from the first to the last. */
export type Ranges = [number, number][];

export function isWithin(ranges: Ranges | undefined, row: number): boolean {
  return ranges?.some(([first, last]) => first <= row && row <= last) ?? false;
}

function without(ranges: Ranges, [from, to]: [number, number]): Ranges {
  const parts = ranges.flatMap(
    ([first, last]): Ranges => [
      [first, Math.min(last, from - 1)],
      [Math.max(first, to + 1), last],
    ],
  );
  return parts.filter(([first, last]) => first <= last);
}

/** The choices with these rows read as points, or struck out. */
export function withRows(choices: Choices, rows: Ranges, arePoints: boolean): Choices {
  const [keep, skip] = [choices.keep, choices.skip].map((all = []) =>
    rows.reduce(without, all),
  ) as [Ranges, Ranges];
  return arePoints
    ? { ...choices, skip, keep: [...keep, ...rows] }
    : { ...choices, keep, skip: [...skip, ...rows] };
}

/** The choices with the columns of x, y, the height and the name fixed. */
export function withRoles(choices: Choices, roles: readonly Grid["roles"][number][]): Choices {
  const [x = "1", y = "2", height = "none", name = "none"] = roles.map((at) =>
    at === undefined ? at : `${at + 1}`,
  );
  return { ...choices, columns: [x, y], height, name };
}
