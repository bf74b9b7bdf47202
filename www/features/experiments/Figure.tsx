import type { JSX } from "preact";
import type { XY } from "../../base/view.ts";
import { Shapes } from "../../ui/Shapes.tsx";
import { useSize } from "../../ui/use-size.ts";
import { type Measured, type Sample, type Series, wasStopped } from "./experiment.ts";
import { curve, curves, strips } from "./plots.ts";

const KEY_LINE: XY[] = [
  [-10, 0],
  [10, 0],
];

function keyOf({ id, name, paint }: Series, index: number): JSX.Element {
  return (
    <li key={id}>
      <svg class="swatch" viewBox="-11 -7 22 14" aria-hidden="true">
        <Shapes shapes={curve(index, paint, KEY_LINE, [[0, 0]])} />
      </svg>
      {name}
    </li>
  );
}

export function Figure(measured: Measured): JSX.Element {
  const { experiment, measure, samples } = measured;
  const [box, { width }] = useSize<HTMLElement>();
  const bySize = experiment.sizes.length > 1;
  const { height, axes, summaries, place } = (bySize ? curves : strips)(measured, width);
  const label = `${measure.label} ${bySize ? "against n" : "by cut family"}`;

  function dotOf(sample: Sample): JSX.Element {
    const { series, n, seed, readings } = sample;
    const [value, stopped] = [Number(readings[measure.column]), wasStopped(sample)];
    const [x, y] = place(sample, value);
    return (
      <circle cx={x} cy={y} r={2.6} data-stopped={stopped} style={`color: var(--${series.paint})`}>
        <title>{`${series.name}, set ${seed} of size ${n}: ${measure.format(value)}${stopped ? ", stopped" : ""}`}</title>
      </circle>
    );
  }

  return (
    <figure class="plot" ref={box}>
      <figcaption class="actions">
        <span class="eyebrow">{measure.label}</span>
        {bySize ? <ul>{experiment.series.map(keyOf)}</ul> : <span>{measure.summary}</span>}
      </figcaption>
      {width > 0 && (
        <svg role="img" aria-label={label} height={height}>
          <Shapes shapes={axes} />
          {samples.map(dotOf)}
          <Shapes shapes={summaries} />
        </svg>
      )}
    </figure>
  );
}
