import type { JSX } from "preact";
import { namedShapes } from "../draw/diagram.ts";
import type { Shape } from "../draw/shapes.ts";
import { useLab } from "../lab/context.ts";

function pathOf(shape: Exclude<Shape, { kind: "text" }>): string {
  if (shape.kind === "fill") return shape.rings.map((ring) => `M${ring}Z`).join("");
  const parts: string[] = [];
  if (shape.kind === "lines") {
    const { segments } = shape;
    for (let i = 0; i < segments.length; i += 4) {
      // A segment that goes on from the last joins it, so that dashes run round corners.
      const goesOn = segments[i] === segments[i - 2] && segments[i + 1] === segments[i - 1];
      parts.push(goesOn ? `L${segments.slice(i + 2, i + 4)}` : `M${segments.slice(i, i + 4)}`);
    }
  } else {
    const { centres, radius } = shape;
    const half = (sign: number): string => `a${radius} ${radius} 0 0 0 ${2 * sign * radius} 0`;
    for (let i = 0; i < centres.length; i += 2)
      parts.push(`M${centres[i] - radius} ${centres[i + 1]}${half(1)}${half(-1)}`);
  }
  return parts.join("");
}

function markOf(shape: Shape): JSX.Element {
  const style = { color: `var(--${shape.paint})`, opacity: shape.opacity };
  if (shape.kind === "text") {
    return (
      <text style={style} x={shape.x} y={shape.y} dy="0.36em" font-size={shape.size}>
        {shape.text}
      </text>
    );
  }
  const width = shape.kind === "fill" ? undefined : shape.width;
  const dash = shape.kind === "lines" ? shape.dash.join() : undefined;
  const pen = { fill: "none", stroke: "currentColor", "stroke-width": width };
  return <path style={style} d={pathOf(shape)} stroke-dasharray={dash} {...(width && pen)} />;
}

/** Shapes inside an `<svg>`, in the page's theme. Exports draw the same ones. */
export function Shapes({ shapes }: { shapes: readonly Shape[] }): JSX.Element {
  return <g class="shapes">{namedShapes(shapes, useLab().doc.names.value).map(markOf)}</g>;
}
