import type * as wasm from "../pkg/mwt_types.d.ts";

/**
 * Finite numbers: each point as `[x, y]`, `[x, y, z]` or `{ x, y }`, or all in one flat or typed array
 * of x, y, x, y, … A z is ignored. A repeated point is known by its first index.
 */
export type Points =
  readonly (ArrayLike<number> | { readonly x: number; readonly y: number })[] | ArrayLike<number>;

/**
 * Points, and shapes that name them by index. The region is the union of the polygons, or the convex
 * hull if there are none. Points outside it are left out, and sides may not cross.
 */
export type Drawing = {
  points: Points;
  /** Each is a list of rings, which bound it by the even-odd rule. A ring may run either way. */
  polygons?: readonly (readonly (readonly number[])[])[];
  /** Pairs of indices: edges that are required, as the polygons' sides are. */
  segments?: readonly (readonly number[])[];
};

/** The settings of a run. Each may be left out, and `method` is then `"fast"`. */
export type Options = Partial<Omit<wasm.Options, "threads">> & {
  /**
   * Finds a round's cuts, under `paper` and `guided`. With `[]` the node branches, and `undefined`
   * leaves the round to the solver. Crossing rows are added whatever it returns.
   *
   * No cut can make the answer wrong. A false one rejects with an `Error` whose `witness` is more than
   * `rhs` of its edges, no two of which cross. Other faults reject too, and name the round.
   */
  separate?: (round: Round) => Answer<readonly OwnCut[]>;
  /** Chooses a fractional edge whenever a node branches, or leaves that to the `branching` rule. */
  branch?: (round: Round) => Answer<Edge>;
  /** Is told the phase that the run is in, and the share of that which is done. */
  onProgress?: (progress: Progress) => void;
  /** An `AbortSignal`. The run then rejects with its reason, even inside a long step. */
  signal?: {
    readonly reason: unknown;
    throwIfAborted(): void;
    addEventListener(type: "abort", listener: () => void): void;
    removeEventListener(type: "abort", listener: () => void): void;
  };
};

type Answer<Choice> = Choice | undefined | Promise<Choice | undefined>;

export type Progress = wasm.Progress;

/** The indices of two points. A row of a round's `x` will do. */
export type Edge = readonly number[];

/** The x of `edges` sum to at most `rhs`, where each edge counts once. Or a cut on offer, unchanged. */
export type OwnCut = { edges: readonly Edge[]; rhs: number } | wasm.Cut;

/** An LP round, as a callback sees it. */
export type Round = {
  /** Counts rounds from 1. */
  round: number;
  points: readonly (readonly [x: number, y: number])[];
  /** Every edge above zero, fixed ones too. */
  x: [i: number, j: number, value: number][];
  /** The violated cuts that the run's families offer, the most violated first. */
  cuts: wasm.Cut[];
  /** Whether two edges meet in one point that is an end of neither. It is exact. */
  crosses(e: Edge, f: Edge): boolean;
};

/** A triangulation and what is proven about it: the object that `mwt solve --json` prints. */
export type Solution = Plain<wasm.Solution>;

/** One step of a run, told apart by `type`: a line of `mwt solve --trace`. */
export type Step = Plain<wasm.Step>;

/**
 * Finds a minimum weight triangulation. It computes in a worker, where one can be started.
 *
 * Rejects with a `TypeError` for an argument of the wrong shape, and with an `Error` that names the
 * cause for points that have no triangulation.
 */
export function solve(input: Points | Drawing, options?: Options): Promise<Solution>;

/**
 * Solves one step at a time, and only as far as the caller reads. The last step has the type
 * `"done"` and holds the solution. Fails as `solve` does.
 */
export function steps(
  input: Points | Drawing,
  options?: Options,
): AsyncGenerator<Step, void, undefined>;

/** What a certificate proves. */
export type Verified = wasm.Verified;

/**
 * Makes a certificate that an optimal solution of this input is one, as JSON text. It computes on
 * the calling thread, but lets the event loop run. `onProgress` is told the share that is done.
 *
 * Rejects at once for a solution that is not optimal, or for more than 200 distinct points.
 */
export function certify(
  input: Points | Drawing,
  solution: Solution,
  watch?: {
    onProgress?: (done: number) => void;
    /** An `AbortSignal`. */
    signal?: { throwIfAborted(): void };
  },
): Promise<string>;

/** What a certificate must be about. Points with no shapes are free. */
export type Subject = Drawing | { points?: Points | Drawing };

/**
 * Checks a certificate in exact arithmetic. Rejects with the reason if it proves nothing, or if it
 * is about other points or shapes than the subject's. How those are written does not matter.
 */
export function verify(certificate: string | Uint8Array, subject?: Subject): Promise<Verified>;
/** The same with one argument, so that it can be passed to `map`. */
export function verify(certificate: string | Uint8Array): Promise<Verified>;

type Plain<T> = T extends unknown
  ? { [Field in keyof T]: Field extends "solution" ? Solution : Table<Field, T[Field]> }
  : never;

type Table<Field, Value> = Value extends Uint32Array | Float64Array ? Row<Field>[] : Value;

type Row<Field> = Field extends "edges" | "hull" | "fixed" | "open" | "boundary"
  ? [a: number, b: number]
  : Field extends "triangles"
    ? [a: number, b: number, c: number]
    : Field extends "x" | "short"
      ? [a: number, b: number, value: number]
      : Field extends "shading"
        ? [a: number, b: number, c: number, value: number]
        : number;
