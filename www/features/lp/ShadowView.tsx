import type { JSX } from "preact";
import { edgeName, fraction } from "../../base/format.ts";
import type { Edge, Shadow } from "../../base/types.ts";
import { asSentence } from "../../explain/hints.ts";
import { FAMILIES } from "../../families/table.ts";
import { Select, Toggle } from "../../ui/fields.tsx";
import { useNaming } from "../../ui/naming.ts";
import { Paragraph } from "../../ui/Prose.tsx";
import { ShadowChart } from "./ShadowChart.tsx";
import { reaches } from "./shadow-scene.ts";
import type { Slicer } from "./slice.ts";
import { usePane } from "./state.ts";
import { axisOf, explainSlice, SHADOW_LEAD } from "./words.ts";

function nameOf({ cut, edges }: Slicer, index: number, slices: Slicer[]): string {
  if (!cut) return `A branch on edge ${edgeName(edges[0] as Edge)}`;
  const number = slices.filter((slice, at) => slice.cut && at <= index).length;
  return `Cut ${number}: ${FAMILIES[cut.kind].name.toLowerCase()}, ${fraction(cut.lhs)} ${cut.sense === "<=" ? ">" : "<"} ${cut.rhs}`;
}

function Caption({ cast, slice }: { cast: Shadow; slice: Slicer }): JSX.Element {
  const named = useNaming();
  const { pointedSpot, precision } = usePane();
  const spot = pointedSpot.value.value;
  const kind = spot && (cast.dots.includes(spot) ? "A triangulation" : "A corner");
  return (
    <figcaption data-pointed={!!spot}>
      {spot
        ? `${kind} of weight ${precision.value.write(spot.weight)}, now on the canvas`
        : named(axisOf(slice))}
    </figcaption>
  );
}

function Picture({ cast, slice }: { cast: Shadow; slice: Slicer }): JSX.Element {
  const { isCloseUp, precision } = usePane();
  const look = { shadow: cast, slice, isCloseUp: isCloseUp.value, precision: precision.value };
  const text = explainSlice(cast, slice, precision.value);
  return (
    <>
      <figure class="lp-figure">
        <ShadowChart look={look} label={text} />
        <Caption cast={cast} slice={slice} />
      </figure>
      <Paragraph>{`${SHADOW_LEAD} ${text}`}</Paragraph>
      {reaches(cast, slice).near && <Toggle label="Close up on the corner" state={isCloseUp} />}
    </>
  );
}

/** The textbook's picture of a cut or a branch, cast from the round's real LP. */
export function ShadowView(): JSX.Element {
  const named = useNaming();
  const { answer, pickedSlice, shadow, shownSlice, slices } = usePane();
  const [all, slice, { value, error }] = [slices.value, shownSlice.value, shadow.value];
  if (answer.value.value && !slice) {
    return (
      <p class="note">
        This round has no cut and no fractional edge, so there is no corner to slice off. Try an
        earlier one.
      </p>
    );
  }
  return (
    <>
      <Select
        label="Sliced by"
        value={slice ? all.indexOf(slice) : 0}
        options={all.map((option, index) => [index, named(nameOf(option, index, all))] as const)}
        onChange={(index) => (pickedSlice.value = all[index])}
      />
      {value && slice ? (
        <Picture cast={value} slice={slice} />
      ) : (
        <p class="shadow note">{error ? asSentence(error) : "Casting the shadow…"}</p>
      )}
    </>
  );
}
