import type { JSX } from "preact";
import type { Step } from "../base/types.ts";
import { useLab } from "../lab/context.ts";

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

/** A button for each kind of step that the run has. It goes to the next, and round to the first. */
export function Jumps(): JSX.Element | null {
  const lab = useLab();
  const stops = STOPS.map((stop) => {
    return {
      ...stop,
      found: lab.run.timeline.value.frames.filter(({ step }) => stop.matches(step)),
    };
  }).filter(({ found }) => found.length > 0);
  if (stops.length === 0) return null;
  return (
    <>
      <span class="jump-to">Jump to</span>
      {stops.map(({ key, name, found }) => (
        <button
          key={key}
          type="button"
          data-key={key}
          aria-label={`Jump to ${name}`}
          onClick={() =>
            lab.playback.goTo(
              (found.find(({ index }) => index > lab.run.position.value) ?? found[0]).index,
            )
          }
        >
          {name}
        </button>
      ))}
    </>
  );
}
