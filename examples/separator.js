// Solves with a separator and a branching rule of its own: `node examples/separator.js`.

import { steps } from "mwt-lab";

/** Of three edges that cross each other, a triangulation has at most one. */
function cliquesOfThree({ x, crosses }) {
  const cuts = [];
  for (const [i, e] of x.entries())
    for (const [j, f] of x.slice(0, i).entries())
      for (const g of x.slice(0, j))
        if (e[2] + f[2] + g[2] > 1.001 && crosses(e, f) && crosses(e, g) && crosses(f, g))
          cuts.push({ edges: [e, f, g], rhs: 1 });
  // With no cut, the node branches.
  return cuts;
}

function nearestToAHalf({ x }) {
  return x.toSorted((e, f) => Math.abs(e[2] - 0.5) - Math.abs(f[2] - 0.5))[0];
}

const points = [77, 80, 125, 3, 51, -2, 24, 9, 12, 38, 18, 66, 41, 81];
const options = {
  method: "guided",
  skeleton: "none",
  separate: cliquesOfThree,
  branch: nearestToAHalf,
};
for await (const step of steps(points, options)) {
  if (step.type === "chosen") for (const cut of step.cuts) console.log("cut", cut.edges.join(" "));
  if (step.type === "branch") console.log("branch on", step.edge.join());
  if (step.type === "done") console.log(step.solution.status, step.solution.weight.toFixed(3));
}
