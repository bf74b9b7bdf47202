import { computed, type Signal, signal } from "@preact/signals";
import type { JSX } from "preact";
import { count, edgeName, pointName } from "../../base/format.ts";
import { toggled } from "../../base/lists.ts";
import type { Scene } from "../../base/scene.ts";
import type { Edge, Facet } from "../../base/types.ts";
import { edgesOf } from "../../base/values.ts";
import { answerTo } from "../../client/answer.ts";
import { call } from "../../client/call.ts";
import { asSentence } from "../../explain/hints.ts";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import { Part } from "../../lab/part.ts";
import { Heading } from "../../panels/Heading.tsx";
import { facetLayers } from "../../picture/facet.ts";
import type { Target } from "../../state/focus.ts";
import type { Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { useNaming } from "../../ui/naming.ts";
import "./theory.css";

const FEWEST_CORNERS = 4;
const MOST_BLOCKERS_LISTED = 12;

function tellFacet(
  { diagonals, rhs }: Facet,
  edge: Edge | undefined,
): { title: string; text: string } {
  const cut = `At most ${rhs} of these ${diagonals.length / 2} diagonals can be used.`;
  if (!edge) {
    return {
      title: "This cut is a facet",
      text: `${cut} Every other edge leaves room for some triangulation of the polygon,
        so by Proposition 2 the cut cannot be made stronger.`,
    };
  }
  const name = edgeName(edge);
  return {
    title: `Not a facet: edge ${name} prevents it`,
    text: `${cut} But the dashed edge ${name} crosses every triangulation of the polygon.
      So it can join the sum with the limit still at ${rhs}, which gives a stronger cut.`,
  };
}

function story(lab: Lab): { title: string; text: string } {
  const { corners, verdict, blocker } = lab.part(FacetTest);
  if (lab.doc.shapes.value) {
    const text =
      "The paper's test for a facet assumes that any edge may be used, which shapes forbid.";
    return { title: "For free points only", text };
  }
  const missing = FEWEST_CORNERS - corners.value.value.length;
  const { value, error } = verdict.value;
  if (missing === FEWEST_CORNERS) {
    return {
      title: "Is a polygon's cut a facet?",
      text: `A facet is a cut that cannot be made stronger. Pick the corners of a convex polygon
        on the canvas, four or more, in any order.`,
    };
  }
  if (missing > 0) {
    const text = "A polygon needs four corners to have a diagonal. Pick a corner again to drop it.";
    return { title: `Pick ${count(missing, "more corner")}`, text };
  }
  if (error) return { title: "No cut to test", text: asSentence(error) };
  return value
    ? tellFacet(value, blocker.value)
    : { title: "Testing…", text: "Trying every other edge." };
}

function Blockers(): JSX.Element | null {
  const named = useNaming();
  const { blockers, blocker, pickedBlocker } = useLab().part(FacetTest);
  const all = blockers.value;
  if (all.length < 2) return null;
  const listed = all.slice(0, MOST_BLOCKERS_LISTED);
  return (
    <fieldset class="blockers actions">
      <legend class="note">
        {count(all.length, "edge")} prevent it.{" "}
        {listed.length < all.length ? `Show one of the first ${listed.length}:` : "Show one:"}
      </legend>
      {listed.map((edge) => (
        <Button
          key={edge.join()}
          label={named(edgeName(edge))}
          look="outline"
          aria-pressed={edge === blocker.value}
          onClick={() => (pickedBlocker.value = edge)}
        />
      ))}
    </fieldset>
  );
}

function Panel(): JSX.Element {
  const named = useNaming();
  const lab = useLab();
  const picked = lab.part(FacetTest).corners.value;
  return (
    <div class="stack loose" data-apart-from-run="true">
      <Heading phase="Facets · section 5" {...story(lab)} />
      <Blockers />
      {picked.value.length > 0 && (
        <div class="actions spread">
          <p class="note">Corners: {named(picked.value.map(pointName).join(", "))}</p>
          <Button label="Start again" class="link" onClick={() => (picked.value = [])} />
        </div>
      )}
    </div>
  );
}

/** Section 5 of the paper: whether the cut of a chosen convex polygon is a facet. */
export class FacetTest extends Part implements Mode {
  readonly hint = "Pick a corner to add it, and again to drop it.";
  readonly ownPicture = true;
  readonly Panel = Panel;

  /** Other points start a new choice. */
  readonly corners = computed((): Signal<readonly number[]> => {
    void this.lab.doc.points.value;
    return signal([]);
  });

  readonly verdict = answerTo((): Promise<Facet> | undefined => {
    const picked = this.corners.value.value;
    if (picked.length < FEWEST_CORNERS) return undefined;
    return call("facet", this.lab.doc.points.value, Uint32Array.from(picked));
  });

  readonly blockers = computed((): Edge[] => edgesOf(this.verdict.value.value?.blockers ?? []));
  readonly pickedBlocker = signal<Edge | undefined>(undefined);

  /** The blocker on show. Another polygon starts at its first. */
  readonly blocker = computed((): Edge | undefined => {
    const all = this.blockers.value;
    return all.find((edge) => edge === this.pickedBlocker.value) ?? all[0];
  });

  readonly work = (): Signal<unknown>[] => [this.corners.value, this.pickedBlocker];

  readonly scene = (): Scene => {
    const [tested, indices] = [this.verdict.value.value, this.corners.value.value];
    if (tested) return this.lab.picture.sceneOf(facetLayers(tested, this.blocker.value));
    return this.lab.picture.sceneOf([{ kind: "points", indices, look: "ring", paint: "polygon" }]);
  };

  readonly pick = ({ point }: Target): void => {
    const corners = this.corners.value;
    if (point !== undefined && !this.lab.doc.shapes.value)
      corners.value = toggled(corners.value, point);
  };
}
