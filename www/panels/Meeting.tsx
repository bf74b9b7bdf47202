import type { JSX } from "preact";
import { weight } from "../base/format.ts";
import type { Frame } from "../run/timeline.ts";

/** At the end, how far each bound has come since the first LP, on one line of weights. */
export function Meeting({ end, first }: { end: Frame; first: Frame }): JSX.Element | null {
  const [low, optimum, high] = [first.step.bound, end.step.best, end.start.best];
  if (!(high - low > 1e-9 * high)) return null;
  const share = (optimum - low) / (high - low);
  return (
    <figure class="meeting number" style={{ "--share": share }} aria-label="The two bounds meet">
      <strong>{weight(optimum)}</strong>
      <div>
        <i data-tone="bound" />
        <i data-tone="best" />
      </div>
      <figcaption>
        <span>
          Lower bound, from <b>{weight(low)}</b>
        </span>
        <span>
          Best weight, from <b>{weight(high)}</b>
        </span>
      </figcaption>
    </figure>
  );
}
