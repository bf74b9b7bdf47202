// What the two sides are called, and what came of their race.

import { catalogue } from "../../../pkg/mwt_catalogue.js";
import { count, gap, integer, list, sentences, weight } from "../../base/format.ts";
import type { Story } from "../../base/story.ts";
import { CUT_CHOICES, METHODS, ORDERS, RULES, SKELETONS } from "../../explain/setting-names.ts";
import type { Activity } from "../../run/driver.ts";
import { type Effort, NO_EFFORT } from "../../run/effort.ts";
import type { Frame } from "../../run/timeline.ts";
import { type Choices, choose } from "../../state/settings.ts";
import { isHeavier } from "../compare/index.ts";
import type { Race } from "./pairs.ts";

export const MOST_SECONDS = 10;

/** A side's run so far, with the effort up to each frame. */
export type Runner = {
  name: string;
  frames: readonly Frame[];
  efforts: Effort[];
  activity: Activity;
};

type Setting = keyof Choices;

/** Two values of a setting differ exactly when their names do. */
const NAMES: Record<Setting, (choices: Choices) => string> = {
  method: ({ method }) => METHODS[method],
  cuts: ({ cuts }) => (cuts.length === 0 ? "No cuts" : `With ${list(cuts)} cuts`),
  cut_choice: ({ cut_choice }) => `${CUT_CHOICES[cut_choice]} cuts`,
  branching: ({ branching }) => RULES[branching ?? catalogue.branching_rules[0]],
  node_order: ({ node_order }) => ORDERS[node_order ?? catalogue.node_orders[0]],
  skeleton: ({ skeleton }) => (skeleton === "none" ? "No skeleton" : SKELETONS[skeleton]),
  cuts_per_round: ({ cuts_per_round: most }) => `${most ?? "Automatic"} per round`,
  packing: ({ packing }) => (packing ? "With fixing" : "No fixing"),
  length_limit: ({ length_limit: limit }) => (limit ? `Under ${weight(limit)}` : "Any length"),
};

function namesIn({ sides }: Race, setting: Setting, pointCount: number): string[] {
  return sides.map((side) => NAMES[setting](choose(side, pointCount)));
}

/** The settings in which the sides differ, but for those that only follow from another. */
export function differences(race: Race, pointCount: number): Setting[] {
  return (Object.keys(NAMES) as Setting[]).filter(
    (setting) =>
      race.sides.some((side) => setting in side) &&
      new Set(namesIn(race, setting, pointCount)).size > 1,
  );
}

export function namesOf(race: Race, pointCount: number): string[] {
  const parts = differences(race, pointCount).map((setting) => {
    const names = namesIn(race, setting, pointCount);
    return names.includes("No cuts")
      ? names.map((name) => name.replace(/^With .*/, "Cuts"))
      : names;
  });
  const nameOf = (side: number): string => parts.map((names) => names[side]).join(", ");
  return parts.length > 0 ? [nameOf(0), nameOf(1)] : ["Left", "Right"];
}

/** What the sides share, of the settings that a classic pair chooses for them. */
export function sharedBy(race: Race, pointCount: number): string[] {
  return (["method", "skeleton", "cuts"] as const).flatMap((setting) => {
    const [left, right] = namesIn(race, setting, pointCount);
    return left === right && !left.startsWith("With") ? left : [];
  });
}

type Result = Effort & Runner & { bound: number; best: number; isProven: boolean };

function resultOf(runner: Runner): Result {
  const step = runner.frames.at(-1)?.step;
  const isProven = step?.type === "done" && step.solution.status !== "stopped";
  const { bound = 0, best = Infinity } = step ?? {};
  return { ...runner, ...(runner.efforts.at(-1) ?? NO_EFFORT), bound, best, isProven };
}

/** An order changes the tree only by when it finds lighter triangulations, but it does move the bound. */
function tellOrders(sides: Result[]): string {
  const [{ frames, best, name }, other] = sides;
  const root = frames.find(({ step }) => step.type === "branch")?.step ?? { bound: best, best };
  const halfway = (root.bound + best) / 2 - 1e-10 * best;
  const [own, others] = sides.map(({ frames, efforts }) =>
    integer(efforts[frames.findIndex(({ step }) => step.bound >= halfway)].lps),
  );
  return sentences(
    isHeavier(root.best, best)
      ? ""
      : "It was found before the first branch, so neither order can prune sooner.",
    own === others
      ? `Both had closed half of the root's gap after ${own} LPs.`
      : `${name} had closed half of the root's gap after ${own} LPs, and ${other.name.toLowerCase()} after ${others}.`,
  );
}

/** What the race shows about the one setting in which the sides differ. */
function moral(setting: Setting | undefined, [left, right]: Result[]): string {
  const hasBranched = left.nodes + right.nodes > 2;
  const tryer = [left, right].find(({ trials }) => trials > 0);
  if (!hasBranched && left.cuts + right.cuts === 0) {
    return "These points are easy: they need no cut and no branch. A rough ring is harder.";
  }
  if (setting === "cut_choice") {
    const [small, large] = left.name.includes("small") ? [left, right] : [right, left];
    return large.rounds < small.rounds
      ? "A large cut does the work of several small ones, but is harder to read."
      : "Here large cuts save no round. In the example “Small or large”, they do.";
  }
  if (!hasBranched) return "Neither side had to branch.";
  if (tryer) return `Strong branching spent ${integer(tryer.trials)} of its LPs on trials.`;
  if (setting === "node_order") return tellOrders([left, right]);
  return setting === "cuts" && left.nodes !== right.nodes
    ? "Cuts raise the bound of a whole node, where a branch makes two problems of one."
    : "";
}

function headline([left, right]: Result[]): string {
  const [leaner, other] =
    (left.nodes - right.nodes || left.lps - right.lps) <= 0 ? [left, right] : [right, left];
  if (leaner.nodes === other.nodes) {
    return leaner.lps === other.lps ? "A tie in nodes and LPs" : `${leaner.name}: fewer LPs`;
  }
  if (leaner.lps === other.lps) return `${leaner.name}: fewer nodes`;
  return `${leaner.name}: fewer nodes, ${leaner.lps < other.lps ? "and fewer" : "but more"} LPs`;
}

function tellEnd(side: Result): string {
  const { name, isProven, best, lps, activity, frames } = side;
  if (isProven) return `“${name}” proves a weight of ${weight(best)}.`;
  if ("message" in activity) return `“${name}” failed: ${activity.message}`;
  const left = frames.length > 0 ? `, with a gap of ${gap(side)}` : "";
  return `“${name}” was stopped after ${count(lps, "LP")}${left}.`;
}

export function isOver(runners: readonly Runner[]): boolean {
  const isGoing = ({ activity }: Runner): boolean =>
    ["working", "resting"].includes(activity.state);
  return runners.length > 0 && !runners.some(isGoing);
}

/** The second list has the settings in which the sides differ. */
export function tellRace(runners: readonly Runner[], [setting, second]: Setting[]): Story {
  const [phase, allowance] = ["Race", `Each side gets up to ${MOST_SECONDS} seconds.`];
  if (!isOver(runners)) {
    return { phase, title: "Racing…", text: allowance };
  }
  const sides = runners.map(resultOf);
  const proven = sides.filter(({ isProven }) => isProven);
  const ends = sentences(...sides.map(tellEnd));
  if (proven.length < 2) {
    const title = proven[0] ? `Only “${proven[0].name}” finishes` : "Neither side finishes";
    return { phase, title, text: `${ends} ${allowance}` };
  }
  const [one, other] = sides.map(({ best }) => weight(best));
  const text = sentences(
    one === other ? `Both prove a weight of ${one}.` : ends,
    moral(second ? undefined : setting, sides),
  );
  return { phase, title: headline(sides), text };
}
