import type { ComponentChildren, DOMAttributes, JSX } from "preact";
import { subscriptOf } from "../../base/format.ts";
import { LETTERS_IN_SUBSCRIPT } from "../../base/names.ts";
import type { Edge, PricedFace, PricedRow } from "../../base/types.ts";
import { at, TOLERANCE } from "../../base/values.ts";
import { useNaming } from "../../ui/naming.ts";
import { cornersOf, hasTriangles, type LinearTerm, listTerms, SIGNS, termsOf } from "./program.ts";
import { usePane } from "./state.ts";

type SymbolProps = { corners: readonly number[]; isUsed: boolean } & DOMAttributes<HTMLElement>;

/** x for an edge, t for a triangle. It lights up with its edge on the canvas. */
export function Name({ corners, isUsed, ...handlers }: SymbolProps): JSX.Element {
  const named = useNaming();
  const { litEdge } = usePane();
  const isLit = litEdge.value?.every((end) => corners.includes(end));
  return (
    <span class="lp-name" data-used={isUsed} data-lit={isLit} {...handlers}>
      <var>{corners.length === 2 ? "x" : "t"}</var>
      <sub>{named(subscriptOf(corners), LETTERS_IN_SUBSCRIPT)}</sub>
    </span>
  );
}

export function Variable({ face, column }: { face: PricedFace; column: number }): JSX.Element {
  const { focus, lab } = usePane();
  const corners = cornersOf(face, column);
  const point = (isPointed: boolean): void => {
    if (hasTriangles(face)) focus.value.triangle.value = isPointed ? column : undefined;
    else lab.focus.pointAtEdge(isPointed ? (corners as Edge) : undefined);
  };
  return (
    <Name
      corners={corners}
      isUsed={at(face.values, column) > TOLERANCE}
      onPointerEnter={() => point(true)}
      onPointerLeave={() => point(false)}
    />
  );
}

type SumProps = {
  face: PricedFace;
  terms: readonly LinearTerm[];
  /** With more terms than this, the last of them stands for all the rest. */
  room: number;
  writeFactor?: (factor: number) => string;
  children?: ComponentChildren;
};

/** A sum of variables, the fullest first. */
export function Sum({ face, terms, room, writeFactor, children }: SumProps): JSX.Element {
  const { listed, rest } = listTerms(face, terms, room);
  const sizeOf = writeFactor ?? ((size: number): string => (size === 1 ? "" : String(size)));
  return (
    <span class="lp-sum">
      {listed.map(({ column, factor }, place) => (
        <span key={column}>
          {(place > 0 || factor < 0) && <i>{factor < 0 ? "−" : "+"}</i>}
          {sizeOf(Math.abs(factor)) && <span class="lp-factor">{sizeOf(Math.abs(factor))}</span>}
          <Variable face={face} column={column} />
        </span>
      ))}
      {terms.length === 0 && <span>0</span>}
      {rest && (
        <span class="lp-rest">
          <i>{rest.sign}</i>
          {rest.text}
        </span>
      )}
      {children}
    </span>
  );
}

export function RightSide({ row }: { row: PricedRow }): JSX.Element {
  return (
    <span class="lp-rhs">
      <i>{SIGNS[row.sense]}</i>
      {row.rhs}
    </span>
  );
}

type FormulaProps = { face: PricedFace; row: PricedRow; room: number };

/** `room` counts edges. A triangle's name is longer. */
export function Formula({ face, row, room }: FormulaProps): JSX.Element {
  const terms = hasTriangles(face) ? Math.max(Math.floor(room * 0.75), 2) : room;
  return (
    <Sum face={face} terms={termsOf(row)} room={terms}>
      <RightSide row={row} />
    </Sum>
  );
}
