// Separators as a learner would write them. The editor starts with the first, and a lesson shows both.
// Their lines are short enough for the side panel.

export const CLIQUES_OF_THREE = `function separate({ x, crosses }) {
  const next = (e) =>
    x.filter((f) => crosses(e, f));
  for (const a of x) for (const b of next(a))
    for (const c of next(b))
      if (crosses(c, a) &&
          a[2] + b[2] + c[2] > 1.01)
        return [{edges: [a, b, c], rhs: 1}];
  return []; // No cut, so branch.
}`;

/** With no skeleton, three of the LP's halves all cross each other. */
export const POINTS_WITH_A_CLIQUE = [77, 80, 125, 3, 51, -2, 24, 9, 12, 38, 18, 66, 41, 81];

export const CYCLES_OF_FIVE = `function separate({ x, crosses }) {
  const longer = (path) => x
    .filter((e) => crosses(path.at(-1), e))
    .filter((e) => !path.includes(e))
    .map((e) => [...path, e]);
  const sum = (path) =>
    path.reduce((all, e) => all + e[2], 0);
  let paths = x.map((e) => [e]);
  for (let size = 2; size <= 5; size++)
    paths = paths.flatMap(longer);
  const edges = paths.find((p) =>
    crosses(p[4], p[0]) && sum(p) > 2.01);
  return edges ? [{ edges, rhs: 2 }] : [];
}`;
