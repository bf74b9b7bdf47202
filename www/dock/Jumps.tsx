import type { JSX } from "preact";
import type { Step } from "../base/types.ts";
import { useLab } from "../lab/context.ts";

type Target = { key: string; name: string; matches: (step: Step) => boolean };

/** Each wears the mark that the timeline gives it, so they are its key too. */
const TARGETS: readonly Target[] = [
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
  const { run, playback } = useLab();
  const { frames } = run.timeline.value;
  const targets = TARGETS.filter(({ matches }) => frames.some(({ step }) => matches(step)));
  if (targets.length === 0) return null;
  const jump = (matches: Target["matches"]): void => {
    const found = frames.filter(({ step }) => matches(step));
    playback.goTo((found.find(({ index }) => index > run.position.value) ?? found[0]).index);
  };
  return (
    <>
      <span class="jump-to">Jump to</span>
      {targets.map(({ key, name, matches }) => (
        <button
          key={key}
          type="button"
          data-key={key}
          aria-label={`Jump to ${name}`}
          onClick={() => jump(matches)}
        >
          {name}
        </button>
      ))}
    </>
  );
}
