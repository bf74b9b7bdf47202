import type { JSX } from "preact";
import { readMeter } from "../base/meter.ts";
import { meterBox } from "../draw/flatten-meter.ts";
import { useLab } from "../lab/context.ts";
import { useNaming } from "../ui/naming.ts";

/** The canvas paints the meter, so that exports have it too. This lies over it for screen readers. */
export function Meter(): JSX.Element | null {
  const named = useNaming();
  const { picture, camera } = useLab();
  const { points, layers } = picture.moving.value;
  const meter = layers.find((layer) => layer.kind === "meter");
  if (!meter) return null;
  const { centre, halfWidth, halfHeight } = meterBox(meter, points, camera.view.value);
  const { total, text } = readMeter(meter);
  const found = meter.before.terms.reduce((sum, term) => sum + term, 0);
  return (
    // biome-ignore lint/a11y/useSemanticElements: a meter element would paint itself
    <div
      class="meter"
      role="meter"
      aria-label={named(meter.name)}
      aria-valuemin={0}
      aria-valuemax={Math.max(meter.limit, found, total)}
      aria-valuenow={Number(total.toFixed(6))}
      aria-valuetext={text}
      style={{
        left: `${centre[0] - halfWidth}px`,
        top: `${centre[1] - halfHeight}px`,
        width: `${2 * halfWidth}px`,
        height: `${2 * halfHeight}px`,
      }}
    />
  );
}
