import { inWorker } from "../../client/job.ts";
import type { Lab } from "../../lab/lab.ts";
import { type Frame, latestRound } from "../../run/timeline.ts";
import { deliver } from "../../ui/deliver.ts";
import { notify } from "../../ui/notice.ts";
import { namedProgram } from "./named-program.ts";
import { currentPicture, pngOf } from "./picture.ts";
import type { writers } from "./writers.ts";

/** Beyond this, pdfTeX takes minutes or runs out of memory. */
const MOST_POINTS_FOR_TEX = 5000;

const write = inWorker<Blob, typeof writers>;

/** The latest round up to the step on show. */
export function shownRound(lab: Lab): Frame | undefined {
  return latestRound(lab.run.frame.value);
}

export function exportPicture(lab: Lab, format: "svg" | "png" | "tex"): void {
  // TikZ has no background, and goes on white paper.
  const picture = currentPicture(lab, format === "tex" ? "light" : lab.preferences.theme.value);
  if (format === "tex" && lab.doc.pointCount.value > MOST_POINTS_FOR_TEX) {
    notify("TeX may run out of memory on this many points. Zoom in, or use SVG or PNG.");
  }
  const file =
    format === "png"
      ? pngOf(picture)
      : write((remote) => remote.call("figureFile", picture, format));
  void deliver(`mwt-picture.${format}`, file);
}

export function exportResult({ doc, run }: Lab, format: "json" | "geojson" | "obj"): void {
  const [problem, result] = [doc.problem.value, run.solution.value];
  if (!result) return;
  const file = write((remote) => remote.call("resultFile", problem, result, format));
  void deliver(`mwt-result.${format}`, file);
}

export function exportProgram(lab: Lab): void {
  const round = shownRound(lab);
  if (round?.step.type !== "round") return;
  const file = inWorker(async (remote) => {
    await remote.call("start", lab.run.timeline.value.recipe, round.index);
    const program = new TextDecoder().decode(await remote.call("linearProgram"));
    return new Blob([namedProgram(program, lab.doc.names.value)]);
  });
  void deliver(`mwt-round-${round.step.round}.lp`, file);
}

export function exportTrace(lab: Lab): void {
  const { frames, done, full } = lab.run.timeline.value;
  if (full) notify("The timeline reached its memory cap, so the trace lacks the later search.");
  else if (!done)
    notify(`The run has not ended, so the trace holds its first ${frames.length} steps.`);
  const steps = frames.map(({ step }) => step);
  void deliver(
    "mwt-trace.jsonl",
    write((remote) => remote.call("traceFile", steps)),
  );
}
