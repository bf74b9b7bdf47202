// Solving, proving and checking, natively.

import { join } from "node:path";
import { caseNamed } from "../support/cases.js";
import { scratchFolder } from "../support/scratch.js";
import { fastest, requireOptimal, timeOwn } from "./measure.js";
import { uniformHundreds } from "./methods.js";
import { time } from "./report.js";

/** @type {import("./report.js").Section} */
export async function* certificates({ mwt }) {
  const flags = ["--certificate", join(scratchFolder(), "certificate.json")];
  const works = [
    { points: "50 uniform points", sets: [caseNamed("uniform-50")] },
    { points: "100 uniform points, worst of 10 sets", sets: uniformHundreds() },
    { points: "a regular 101-gon and its centre", sets: [caseNamed("wheel-101")] },
  ];
  for (const { points, sets } of works) {
    let worst = 0;
    for (const { name, path, weight } of sets) {
      const run = await fastest(() => timeOwn(mwt, path, { flags }));
      requireOptimal(name, run, weight);
      worst = Math.max(worst, run.seconds);
    }
    yield {
      work: `A checked certificate for ${points}`,
      result: time(worst),
    };
  }
}
