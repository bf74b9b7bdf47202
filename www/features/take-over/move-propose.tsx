import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { edgeName, pointName } from "../../base/format.ts";
import { toggled } from "../../base/lists.ts";
import { type Layer, WIDTH } from "../../base/scene.ts";
import type { Edge } from "../../base/types.ts";
import { sameEdge, valuesOf } from "../../base/values.ts";
import { asSentence } from "../../explain/hints.ts";
import { choiceOf, FAMILIES } from "../../families/table.ts";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import { CutCard } from "../../panels/CutCard.tsx";
import { cutMarks } from "../../picture/reasons.ts";
import type { Frame } from "../../run/timeline.ts";
import type { Target } from "../../state/focus.ts";
import { Button } from "../../ui/Button.tsx";
import { useNaming } from "../../ui/naming.ts";
import { Paragraph } from "../../ui/Prose.tsx";
import { Advisor } from "./advisor.ts";

function select(lab: Lab, points: readonly number[], edges: readonly Edge[]): void {
  const own = lab.part(Advisor).picked.value;
  batch(() => {
    own.points.value = points;
    own.edges.value = edges;
  });
}

export function pickForProposal(lab: Lab, { point, edge }: Partial<Target>): void {
  const { picked, way } = lab.part(Advisor);
  const { points, edges } = picked.value;
  if (edge) select(lab, [], toggled(edges.value, edge, sameEdge));
  else if (point !== undefined) {
    const next = toggled(points.value, point);
    // A rank cut is made of edges, so points only serve to name one.
    if (way.value === "rank") select(lab, next.slice(-2), edges.value);
    else select(lab, next, next.length > 2 ? [] : edges.value);
  }
}

export function proposalLayers(lab: Lab, { round }: Frame): Layer[] {
  const { picked, verdict, way } = lab.part(Advisor);
  const { points, edges } = picked.value;
  const answer = verdict.value.value;
  const cut = answer && answer.verdict !== "invalid" ? answer.cut : undefined;
  const atFault = answer?.verdict === "invalid" ? answer.edges : [];
  const paint = cut?.kind ?? "muted";
  return [
    ...(cut && ("points" in cut.proposal || way.value === "rank")
      ? cutMarks([cut], valuesOf(round))
      : []),
    {
      kind: "edges",
      pairs: paint === "rank" ? [] : edges.value.flat(),
      paint,
      width: WIDTH.halo,
      opacity: 0.35,
    },
    { kind: "edges", pairs: atFault.flat(), paint: "crossing", width: WIDTH.value, dash: [4, 7] },
    { kind: "points", indices: points.value, look: "ring", paint },
  ];
}

function Judgement({ at }: { at: Frame }): JSX.Element | null {
  const lab = useLab();
  const { value: answer, error } = lab.part(Advisor).verdict.value;
  if (error) return <Paragraph class="remark">{asSentence(error)}</Paragraph>;
  if (!answer) return null;
  if (answer.verdict === "invalid") {
    return (
      <Paragraph class="remark">
        <strong>Not a cut.</strong> {asSentence(answer.why)}
      </Paragraph>
    );
  }
  const { cut } = answer;
  const violated = answer.verdict === "violated";
  const name = `${FAMILIES[cut.kind].name.toLowerCase()} cut`;
  return (
    <>
      <div class="actions spread">
        <Paragraph class="remark">
          <strong>{violated ? "Valid and violated." : "Valid, but not violated."}</strong>{" "}
          {violated ? `This ${name} will move the LP.` : `The LP obeys this ${name} already.`}
        </Paragraph>
        {violated && (
          <Button
            label="Add this cut"
            look="primary"
            onClick={() => lab.edits.makeMove(at, { cuts: [choiceOf(cut)] })}
          />
        )}
      </div>
      <CutCard cut={cut} violated={violated} />
    </>
  );
}

export function hasPicked(lab: Lab): boolean {
  const { points, edges } = lab.part(Advisor).picked.value;
  return points.value.length + edges.value.length > 0;
}

export function Propose({ at }: { at: Frame }): JSX.Element {
  const named = useNaming();
  const lab = useLab();
  const own = lab.part(Advisor).picked.value;
  const [points, edges] = [own.points.value, own.edges.value];
  if (!hasPicked(lab)) {
    return (
      <Paragraph class="remark">
        On the canvas, pick the <strong>points</strong> of a convex polygon. Or pick{" "}
        <strong>edges</strong>: some that all cross, an odd cycle of crossings, or a single one for
        its dominance cut.
      </Paragraph>
    );
  }
  const picked = [...edges.map(edgeName), ...points.map(pointName)].join(", ");
  // An edge at 0 is not drawn, so its two ends are the way to pick it.
  const edge = points.length === 2 ? (points as Edge) : undefined;
  return (
    <>
      <div class="actions spread">
        <Paragraph class="remark">Picked: {picked}</Paragraph>
        {edge && (
          <Button
            label={`Pick edge ${named(edgeName(edge))}`}
            class="link"
            onClick={() => pickForProposal(lab, { edge })}
          />
        )}
        <Button label="Start again" class="link" onClick={() => select(lab, [], [])} />
      </div>
      <div class="stack loose" aria-live="polite">
        <Judgement at={at} />
      </div>
    </>
  );
}
