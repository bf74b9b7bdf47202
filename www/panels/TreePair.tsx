import type { JSX } from "preact";
import { useNaming } from "../ui/naming.ts";
import { Shapes } from "../ui/Shapes.tsx";
import { useSize } from "../ui/use-size.ts";
import { inWords, type NamedTree } from "./drawn-tree.ts";
import { STATES, sideBySide } from "./tree-scene.ts";
import "./tree-pair.css";

const CAPTION_PIXELS = 50;

/** One search tree, or two side by side at one scale, in place of the canvas. */
export function TreePair({ trees }: { trees: readonly NamedTree[] }): JSX.Element {
  const named = useNaming();
  const [box, { width, height }] = useSize<HTMLDivElement>();
  const isPair = trees.length > 1;
  const room = { width, height: height - (isPair ? CAPTION_PIXELS : 0) };
  const drawn = room.height > 0 ? sideBySide(trees, room) : [];
  return (
    <div class="tree-pair" ref={box}>
      {drawn.map(({ width, height, shapes, type }, side) => {
        const { name, bound, best, nodes } = trees[side];
        const label =
          type > 0 ? named(nodes.map(inWords).join(". ")) : `A tree of ${nodes.length} nodes`;
        return (
          <figure key={side} style={{ width: `${width}px` }} aria-label={name}>
            {isPair && (
              <figcaption>
                <strong>{name}</strong>
                <span class="number">bound {bound}</span> <span class="number">best {best}</span>
              </figcaption>
            )}
            <svg role="img" aria-label={label || "No LP yet"} width={width} height={height}>
              <Shapes shapes={shapes} />
            </svg>
          </figure>
        );
      })}
      {drawn[0]?.type === 0 && (
        <p class="dot-key">
          {Object.entries(STATES).map(([state, paint]) => (
            <span key={state}>
              <i style={{ color: `var(--${paint})` }} /> {state}
            </span>
          ))}
        </p>
      )}
    </div>
  );
}
