import { Waypoints } from "lucide-preact";
import type { JSX, TargetedKeyboardEvent } from "preact";
import { useMemo } from "preact/hooks";
import { edgeName, fraction } from "../../base/format.ts";
import { sameEdge } from "../../base/values.ts";
import { useLab } from "../../lab/context.ts";
import { pointsAt } from "../../panels/points-at.ts";
import { Button } from "../../ui/Button.tsx";
import { useNaming } from "../../ui/naming.ts";
import { Shapes } from "../../ui/Shapes.tsx";
import { useSize } from "../../ui/use-size.ts";
import { tellChoice } from "./graph.ts";
import { graphShapes, layOut, type PlacedGraph } from "./scene.ts";
import { Crossings } from "./state.ts";
import "./crossings.css";

/** All that a glide draws again. */
function Drawing({ placed }: { placed: PlacedGraph }): JSX.Element {
  const lab = useLab();
  const [crossings, pointed] = [lab.part(Crossings), lab.focus.pointedEdge.value];
  const values = crossings.valuesAt(lab.playback.glide.share.value);
  const bands = [
    ...crossings.bands.value,
    { edges: pointed ? [pointed] : [], paint: "lp" as const },
  ];
  return (
    <svg aria-hidden="true">
      <Shapes shapes={graphShapes(placed, { values, cut: crossings.cut.value, bands })} />
    </svg>
  );
}

/** Tab stops at one node, and the up and down keys lead to the others. */
function walk(event: TargetedKeyboardEvent<HTMLElement>): void {
  const { previousElementSibling: before, nextElementSibling: after } = event.currentTarget;
  if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
  event.preventDefault();
  ((event.key === "ArrowUp" ? before : after) as HTMLElement | null)?.focus();
}

function Nodes({ placed: { edges, links, places, radius } }: { placed: PlacedGraph }): JSX.Element {
  const lab = useLab();
  const [crossings, named] = [lab.part(Crossings), useNaming()];
  const [values, banded] = [
    crossings.valuesAt(1),
    crossings.bands.value.flatMap(({ edges }) => edges),
  ];
  const crossers = (at: number): string[] =>
    links.flatMap(([i, j]) => (i === at || j === at ? edgeName(edges[i + j - at]) : []));
  return (
    <div>
      {edges.map((edge, at) => (
        <button
          key={edge.join()}
          type="button"
          aria-label={named(
            `${edgeName(edge)} at ${fraction(values(edge))}, crosses ${crossers(at).join(", ")}`,
          )}
          aria-pressed={banded.some((own) => sameEdge(own, edge))}
          aria-keyshortcuts="ArrowUp ArrowDown"
          tabIndex={at === 0 ? 0 : -1}
          style={{
            left: `${places[at][0]}px`,
            top: `${places[at][1]}px`,
            width: `${2 * radius + 8}px`,
          }}
          {...pointsAt(lab, edge)}
          onKeyDown={walk}
          onClick={() => crossings.pick(edge)}
        />
      ))}
    </div>
  );
}

function View(): JSX.Element {
  const { graph, given, bands } = useLab().part(Crossings);
  const [box, size] = useSize<HTMLDivElement>();
  const { points, edges } = graph.value;
  const placed = useMemo(() => layOut(graph.value, points, size), [points, edges.join(), size]);
  const choice = bands.value.find((band) => band.edges.length > 1)?.edges;
  const key = "A node for each edge in play, and a link where two cross.";
  const usual = edges.length > 0 ? key : "No two edges in play cross here.";
  return (
    <figure class="crossings" aria-label="Crossing graph">
      <div ref={box}>
        {size.width > 0 && <Drawing placed={placed} />}
        {size.width > 0 && <Nodes placed={placed} />}
      </div>
      <figcaption aria-live="polite">
        {choice || given.value ? tellChoice(points, [...(choice ?? [])]) : usual}
      </figcaption>
    </figure>
  );
}

export function CrossingView(): JSX.Element | null {
  const { given, isOffered, isOpen } = useLab().part(Crossings);
  return given.value || (isOffered.value && isOpen.value) ? <View /> : null;
}

export function CrossingsButton(): JSX.Element | null {
  const lab = useLab();
  const [{ isOffered, isOpen }, { camera }] = [lab.part(Crossings), lab];
  if (!isOffered.value) return null;
  const toggle = (): void => {
    // Half the stage has no room for the empty canvas round the points.
    if (camera.view.value.scale <= camera.wholeView.value.scale) camera.fit();
    isOpen.value = !isOpen.value;
  };
  return (
    <Button
      label="Crossing graph"
      icon={Waypoints}
      compact="narrow"
      class="crossings-offer"
      aria-pressed={isOpen.value}
      onClick={toggle}
    />
  );
}
