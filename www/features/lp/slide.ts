// The LP's pane as a part of a slide.

import { count, integer, subscriptOf } from "../../base/format.ts";
import { precisionFor, roundedToAddUp } from "../../base/precision.ts";
import type { Story } from "../../base/story.ts";
import type { PricedFace, PricedProgram } from "../../base/types.ts";
import { type Diagram, words } from "../../draw/diagram.ts";
import type { Lab } from "../../lab/lab.ts";
import type { Frame } from "../../run/timeline.ts";
import type { PaneState } from "./lp.tsx";
import {
  cornersOf,
  faceIn,
  groupRows,
  hasTriangles,
  type LinearTerm,
  listTerms,
  negativeTerm,
  outsideTerms,
  SIGNS,
  termsOf,
} from "./program.ts";
import { shadowScene } from "./shadow-scene.ts";
import { roundAt, slicesOf, sliceWith } from "./slice.ts";
import { LpPane } from "./state.ts";
import { axisOf, explainBound, explainSlice, TITLES, totalOf } from "./words.ts";

const PLOT = { width: 340, height: 214 };
/** Up to this many priced rows are listed. Of more, each kind is summed. */
const FEW_ROWS = 6;
const MOST_FORMULAS = 8;

function boundTable(program: PricedProgram, face: PricedFace): string[][] {
  const precision = precisionFor(program.bound);
  const priced = face.rows.filter(({ price }) => price !== 0);
  const ofRows = groupRows(priced).flatMap(({ name, rows }) =>
    priced.length <= FEW_ROWS
      ? rows.map(({ price, rhs }) => ({
          label: `${name}: ${rhs} × ${precision.write(price, String(rhs).length)}`,
          amount: price * rhs,
        }))
      : {
          label: count(rows.length, `${name.toLowerCase()} constraint`),
          amount: rows.reduce((sum, { price, rhs }) => sum + price * rhs, 0),
        },
  );
  const terms = [outsideTerms(program, face), ofRows, negativeTerm(face) ?? []].flat();
  const exact = terms.map(({ amount }) => amount);
  const amounts = roundedToAddUp(exact, precision);
  return [
    ...terms.map(({ label }, index) => [label, precision.write(amounts[index])]),
    [totalOf(program), precision.write(amounts.reduce((sum, amount) => sum + amount, 0))],
  ];
}

/** With variables written as x_{3,7}, which a slide's table sets with a subscript. */
function sumOf(
  face: PricedFace,
  terms: readonly LinearTerm[],
  room: number,
  write = (size: number): string => (size === 1 ? "" : String(size)),
): string {
  const { listed, rest } = listTerms(face, terms, room);
  const parts = listed.map(({ column, factor }) => {
    const name = `${hasTriangles(face) ? "t" : "x"}_{${subscriptOf(cornersOf(face, column))}}`;
    return `${factor < 0 ? "−" : "+"} ${`${write(Math.abs(factor))} ${name}`.trim()}`;
  });
  if (rest) parts.push(`${rest.sign} ${rest.text}`);
  return parts.join(" ").replace(/^\+ /, "") || "0";
}

/** The objective, and the dearest constraints of each kind. */
function rowsTable(program: PricedProgram, face: PricedFace): string[][] {
  const { write } = precisionFor(program.bound);
  const groups = groupRows(face.rows);
  const room = Math.max(Math.floor(MOST_FORMULAS / groups.length), 1);
  const constraints = groups.flatMap(({ name, rows }) => {
    const heading = rows.length > room ? `${name}, ${room} of ${integer(rows.length)}` : name;
    return rows
      .slice(0, room)
      .map((row, index) => [
        index === 0 ? heading : "",
        `${sumOf(face, termsOf(row), 3)} ${SIGNS[row.sense]} ${row.rhs}`,
      ]);
  });
  const costs = face.costs.map((factor, column) => ({ column, factor }));
  return [
    ["Minimise", sumOf(face, costs, 3, write)],
    ...constraints,
    ["Lower bound", write(program.bound)],
  ];
}

/** Nothing at a step that has no LP, or no corner to slice off. */
export async function paneSlide(
  lab: Lab,
  frame: Frame,
  pane: PaneState,
): Promise<(Story & { inset?: Diagram; table?: string[][] }) | undefined> {
  const [round, { replayer }] = [roundAt(frame), lab.part(LpPane)];
  if (!round) return undefined;
  const program = await replayer.priceProgram(round);
  const face = faceIn(program, pane.face);
  if (!face) return undefined;
  const heading = { phase: `LP round ${round.step.round}`, title: TITLES[pane.tab] };
  if (pane.tab === "bound")
    return { ...heading, text: explainBound(face), table: boundTable(program, face) };
  if (pane.tab === "rows") {
    const variables = count(face.costs.length, hasTriangles(face) ? "triangle" : "edge");
    const text = `It gives each of ${variables} a share from 0 to 1, at the least weight that its constraints allow.`;
    return { ...heading, text, table: rowsTable(program, face) };
  }
  const slices = slicesOf({ round, program }, frame.step, lab.run.timeline.value.frames);
  const slice = sliceWith(slices, pane.slice) ?? slices.at(0);
  if (!slice) return undefined;
  const [shadow, precision] = [
    await replayer.castShadow(round, slice),
    precisionFor(program.bound),
  ];
  const { shapes } = shadowScene({ shadow, slice, isCloseUp: !!pane.isCloseUp, precision }, PLOT);
  const axis = words(axisOf(slice), [0.58 * PLOT.width, PLOT.height + 8], 12, "muted");
  const inset = { ...PLOT, height: PLOT.height + 18, shapes: [...shapes, axis] };
  return { ...heading, text: explainSlice(shadow, slice, precision), inset };
}
