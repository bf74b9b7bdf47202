import { least } from "d3-array";
import type { JSX, TargetedPointerEvent } from "preact";
import { distance, type XY } from "../../base/view.ts";
import { dots } from "../../draw/diagram.ts";
import { Shapes } from "../../ui/Shapes.tsx";
import { useSize } from "../../ui/use-size.ts";
import { type ShadowLook, shadowScene } from "./shadow-scene.ts";
import { usePane } from "./state.ts";
import "./shadow.css";

/** How near to a dot or a corner, in pixels, counts as pointing at it. */
const REACH = 18;

export function ShadowChart({ look, label }: { look: ShadowLook; label: string }): JSX.Element {
  const [box, size] = useSize<HTMLDivElement>();
  const pointed = usePane().pointedSpot.value;
  const { shapes, spots } = shadowScene(look, size);
  const ringed = pointed.value && spots.get(pointed.value);

  function point({ currentTarget, clientX, clientY }: TargetedPointerEvent<SVGElement>): void {
    const { left, top } = currentTarget.getBoundingClientRect();
    const away = (pixel: XY): number => distance(pixel, [clientX - left, clientY - top]);
    const nearest = least(spots, ([, pixel]) => away(pixel));
    pointed.value = nearest && away(nearest[1]) < REACH ? nearest[0] : undefined;
  }

  return (
    <div class="shadow" ref={box}>
      {size.width > 0 && (
        <svg
          role="img"
          aria-label={label}
          onPointerMove={point}
          onPointerDown={point}
          onPointerLeave={({ pointerType }) => {
            if (pointerType !== "touch") pointed.value = undefined;
          }}
        >
          <Shapes shapes={[...shapes, dots(ringed ? [ringed] : [], 9, "ink", 1.5)]} />
        </svg>
      )}
    </div>
  );
}
