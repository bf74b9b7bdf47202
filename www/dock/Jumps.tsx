import type { JSX } from "preact";
import type { Step } from "../base/types.ts";
import { goTo } from "../run/playback.ts";
import { position, timeline } from "../run/run.ts";

type Stop = { key: string; name: string; matches: (step: Step) => boolean };

/** Each wears the mark that the timeline gives it, so they are its key too. */
const STOPS: readonly Stop[] = [
  {
    key: "round",
    name: "fractional round",
    matches: (step) => step.type === "round" && step.nodes.some(({ fractional }) => fractional > 0),
  },
  { key: "branch", name: "branch", matches: ({ type }) => type === "branch" },
  { key: "lift", name: "lift", matches: ({ type }) => type === "lift" || type === "recurrence" },
  { key: "improvement", name: "improvement", matches: ({ type }) => type === "incumbent" },
];

/** Buttons that go to the next step of a kind, and from the last one round to the first. */
export function Jumps(): JSX.Element {
  return (
    <>
      <span>Jump to</span>
      {STOPS.map(({ key, name, matches }) => {
        const found = timeline.value.frames.filter(({ step }) => matches(step));
        const jump = (): void =>
          goTo((found.find(({ index }) => index > position.value) ?? found[0]).index);
        return (
          <button
            key={key}
            type="button"
            data-key={key}
            aria-label={`Jump to ${name}`}
            disabled={found.length === 0}
            onClick={jump}
          >
            {name}
          </button>
        );
      })}
    </>
  );
}
