/* tslint:disable */
/* eslint-disable */
/**
 * A column is given by its name or its number. Rows are ranges of lines, or of a list's points.
 */
export interface Choices {
    /**
     * Those of x and y.
     */
    columns?: [string, string] | undefined;
    /**
     * A column, or "none".
     */
    height?: string | undefined;
    /**
     * A column, or "none".
     */
    name?: string | undefined;
    /**
     * Rows that are struck out.
     */
    skip?: [number, number][];
    /**
     * Rows that are points, whatever else they resemble.
     */
    keep?: [number, number][];
    decimal?: Decimal | undefined;
    shapes?: ShapeChoice | undefined;
    /**
     * The text of the .node file beside a .poly file that has no vertices of its own.
     */
    node_file?: string | undefined;
}

/**
 * A cut's family, or else that it is one of the model's own crossing rows.
 */
export type CutKind = "crossing" | "dominance" | "clique" | "odd-cycle" | "polygon" | "rank";

/**
 * A domain, in the input's indices.
 */
export interface Region {
    /**
     * The directed edges round the region, ring after ring.
     */
    outline: Uint32Array;
    /**
     * How many segments leave it.
     */
    strays: number;
    /**
     * Every edge that may be chosen, unless there are too many points to draw them all.
     */
    pairs: Uint32Array;
}

/**
 * A family of cutting planes that can be switched on and off.
 */
export type CutFamily = "dominance" | "clique" | "odd-cycle" | "polygon" | "rank";

/**
 * A feature of GeoJSON, a JSON object with more than a point's keys, or a row with WKT in it.
 */
export interface Feature {
    /**
     * A string or a number, as JSON.
     */
    id?: string;
    /**
     * An object, as JSON.
     */
    properties: string;
    /**
     * Its loose points. The corners of its shapes are not among them.
     */
    points: { start: number, end: number };
    /**
     * Its places among the shapes' polygons.
     */
    polygons: { start: number, end: number };
    /**
     * Its places among the shapes' segments.
     */
    segments: { start: number, end: number };
}

/**
 * A list about points is in their order, repeats included. It may end early, as points are added.
 * Links and saved files hold it as JSON, so a field's name must never change.
 */
export interface Attributes {
    heights?: (number | null | undefined)[];
    /**
     * Empty for a point that has none.
     */
    names?: string[];
    /**
     * The heading of the column or the key that gave the names, if it has one.
     */
    name_key?: string;
    /**
     * A table's columns, other than those of x, y, the height and the name.
     */
    columns?: Column[];
    /**
     * In the file's order.
     */
    features?: Feature[];
    /**
     * GeoJSON's `crs`, as JSON.
     */
    crs?: string;
    /**
     * The map that the points lie on, if they were given as longitudes and latitudes.
     */
    map?: Projection;
    /**
     * Those longitudes and latitudes, if the map alone would not give back their last digits.
     */
    degrees?: [number, number][];
}

/**
 * A node that needs no more work.
 */
export interface ClosedNode {
    /**
     * The face's number.
     */
    face: number;
    /**
     * The node's number in that face's tree.
     */
    node: number;
    /**
     * Why it was closed.
     */
    fate: PruneReason;
    /**
     * The node's bound, over this face's open edges alone.
     */
    bound: number;
    /**
     * The same sum for the best triangulation so far.
     */
    best: number;
    /**
     * Whether it was the face's last open node.
     */
    face_solved: boolean;
}

/**
 * A part of a run that can take long.
 */
export type Phase = "start" | "beta" | "diamond" | "lmt" | "packing" | "split" | "polygons" | "search" | "check";

/**
 * A picture in pixels from its top left.
 */
export interface Figure {
    title: string;
    width: number;
    height: number;
    /**
     * The background, as 0xRRGGBB.
     */
    paper: number;
    /**
     * From back to front.
     */
    marks: FigureMark[];
}

/**
 * A piece of work but for its points.
 */
export interface WorkState {
    /**
     * What the user set.
     */
    settings: WorkSettings;
    /**
     * What the page chose for the rest, in versions 1 to 3. It is read, and never written.
     */
    defaults?: WorkSettings;
    moves: Move[];
    position: WorkPosition;
    shapes?: Shapes;
    /**
     * If they name a map, the work's points are longitudes and latitudes.
     */
    attributes?: Attributes;
}

/**
 * A round's LPs, one for each open face.
 */
export interface PricedProgram {
    round: number;
    /**
     * The weight of the fixed edges and of the faces that are solved.
     */
    constant: number;
    /**
     * `constant` and the bounds of all faces.
     */
    bound: number;
    faces: PricedFace[];
}

/**
 * A selection of points or edges, offered as a cut.
 */
export type Proposal = { points: number[] } | { edges: [number, number][] };

/**
 * A selection, and the kind of cut that it is meant as. Without one, each family reads it in turn.
 */
export type ProposedCut = Proposal & {
    kind?: CutKind;
}

/**
 * A solution of the LP's rows, and where its shadow falls.
 */
export interface Spot {
    across: number;
    weight: number;
    /**
     * The face's open edges that are above zero.
     */
    x: Float64Array;
}

/**
 * A table as some choices read it, and why it cannot be opened so.
 */
export interface GridOutcome {
    grid: Grid | undefined;
    fault: string | undefined;
    remedy: Remedy | undefined;
}

/**
 * A test that settles edges without search.
 */
export type Reduction = "beta" | "diamond" | "lmt" | "length-limit" | "packing";

/**
 * A triangulation and what is proven about it.
 *
 * Indices count the input's points from 0, and a repeated point is known by its first index.
 */
export interface Solution {
    /**
     * What is proven.
     */
    status: Status;
    /**
     * Why the run stopped, if it did.
     */
    stop_reason?: StopReason;
    /**
     * The total edge length, the hull or the required edges included.
     */
    weight: number;
    /**
     * No triangulation (within the length limit, if there is one) is lighter than this.
     */
    lower_bound: number;
    /**
     * For longitudes and latitudes, the map on which lengths are measured, in metres.
     */
    map?: Projection;
    /**
     * The edges, each with its lower index first, in sorted order.
     */
    edges: Uint32Array;
    /**
     * The triangles, counter-clockwise with y up.
     */
    triangles: Uint32Array;
    /**
     * Counts that describe the run.
     */
    stats: Stats;
}

/**
 * A triangulation in the input's indices and units.
 */
export interface Triangulation {
    edges: Uint32Array;
    triangles: Uint32Array;
    weight: number;
}

/**
 * An edge that the branching rule weighed.
 */
export interface Candidate {
    /**
     * Its ends.
     */
    edge: [number, number];
    /**
     * Its x.
     */
    value: number;
    /**
     * The higher, the better. Each rule has a scale of its own.
     */
    score: number;
    /**
     * The face's bound without it and with it: estimated by pseudocosts, or tried by strong branching.
     */
    bounds?: [number, number];
}

/**
 * An equirectangular map of the WGS 84 ellipsoid, in metres.
 */
export interface Projection {
    projection: "equirectangular";
    /**
     * The latitude at which lengths are true, in degrees.
     */
    true_latitude: number;
    /**
     * Longitudes west of this gain 360°, so that a set across the 180th meridian stays whole.
     */
    seam?: number;
}

/**
 * An optimum of the vertex packing relaxation.
 */
export interface Packing {
    /**
     * The U that was used.
     */
    limit: number;
    /**
     * Every edge that runs through no point, with its value: 0, 1/2 or 1.
     */
    x: Float64Array;
    /**
     * The sum of (U − length) · x.
     */
    value: number;
    /**
     * Whether the edges at 1 are a whole triangulation.
     */
    triangulation: boolean;
}

/**
 * Counts that describe a run.
 */
export interface Stats {
    /**
     * Distinct points, but for those that are left out.
     */
    points: number;
    /**
     * Input points that repeat an earlier one.
     */
    merged: number;
    /**
     * Distinct points that lie outside the region, and so are in no triangle.
     */
    left_out?: number;
    /**
     * Faces that the reductions left open.
     */
    faces: number;
    /**
     * LP rounds.
     */
    rounds: number;
    /**
     * Search nodes, all roots counted as one: 1 means that nothing was branched on.
     */
    nodes: number;
    /**
     * Cuts added, crossing rows included.
     */
    cuts: number;
    /**
     * The lower bound when every face had finished cutting at its root.
     */
    root_bound: number;
}

/**
 * Enough of a step to notice that a later solver takes another, and to find the nearest.
 */
export interface Landmark {
    index: number;
    /**
     * The step's type.
     */
    kind: string;
    bound: number;
    /**
     * A hash of what the step shows.
     */
    digest: number;
    /**
     * Whether it is the stop before that round, which applies the cuts or the branch that led to it.
     */
    is_applied?: boolean;
}

/**
 * Every value that an option can have, and the constants that the page draws with.
 */
export interface Catalogue {
    methods: MethodDefaults[];
    skeletons: Skeleton[];
    families: CutFamily[];
    cut_choices: CutChoice[];
    branching_rules: BranchingRule[];
    node_orders: NodeOrder[];
    coordinates: Coordinates[];
    /**
     * The most distinct points for a certificate.
     */
    most_points_to_prove: number;
    /**
     * Up to this many points, a watcher can follow each cut.
     */
    most_points_for_few_cuts: number;
    /**
     * The β of the β-skeleton.
     */
    beta: number;
    /**
     * The tangent of the base angle of the diamond test's triangles.
     */
    diamond_tangent: number;
}

/**
 * How a lift names its face.
 */
export type FaceName = [number, number] | number;

/**
 * How far a phase has come.
 */
export interface Progress {
    phase: Phase;
    /**
     * From 0 to 1. In the search it is the share of the first gap that has been closed.
     */
    done: number;
}

/**
 * How the edge to branch on is chosen.
 */
export type BranchingRule = "long-edge" | "most-fractional" | "pseudocost" | "strong";

/**
 * Its weights count the face's open edges alone.
 */
export interface PricedFace {
    face: number;
    node: number;
    /**
     * Σ price · rhs over the rows, and all negative reduced costs.
     */
    bound: number;
    /**
     * The weight of the best triangulation so far.
     */
    best: number;
    /**
     * The open edges. In the edge model they are the columns.
     */
    edges: PricedEdge[];
    /**
     * In the triangle model, the columns: each one's corners, counter-clockwise.
     */
    triangles: Uint32Array;
    /**
     * For each column, its cost, its value and its reduced cost.
     */
    costs: number[];
    values: number[];
    reduced: number[];
    rows: PricedRow[];
}

/**
 * One face's LP in a round. Each face numbers its nodes from 0, the root.
 */
export interface NodeReport {
    /**
     * The face's number.
     */
    face: number;
    /**
     * The node that it is at.
     */
    node: number;
    /**
     * The LP's value: the weight of this face's open edges alone.
     */
    bound: number;
    /**
     * The same sum for the best triangulation so far.
     */
    best: number;
    /**
     * How many of the face's edges are fractional.
     */
    fractional: number;
    /**
     * How many cuts the LP holds.
     */
    rows: number;
    /**
     * How many slack cuts were dropped just before this solve.
     */
    shed: number;
}

/**
 * One face's cuts have stopped paying.
 */
export type Stall = StallCause & {
    /**
     * The face's number.
     */
    face: number;
    /**
     * `smallest` if large cuts follow, from this round on. Else the face branches or is lifted.
     */
    cuts: CutChoice;
}

/**
 * One visible step of a run.
 */
export type Step = Event & {
    /**
     * A lower bound on the weight of the whole triangulation, by the LPs' values. It never falls,
     * unless a stopped run has no time left to prove it: `done` has only what is proven.
     */
    bound: number;
    /**
     * The weight of the best triangulation so far. It never rises.
     */
    best: number;
}

/**
 * Places are flat lists: `x, y, x, y, …`.
 */
export type FigureForm = { lines: { segments: number[]; width: number; dash: number[] } } | { fill: { rings: number[][] } } | { discs: { centres: number[]; radius: number; width: number | undefined } } | { text: { x: number; y: number; text: string; size: number } };

/**
 * Points as they are solved and drawn, with all that belongs to them.
 */
export interface Dataset {
    points: Float64Array;
    shapes?: Shapes | undefined;
    attributes?: Attributes | undefined;
}

/**
 * Shapes, by the input's indices. With none, the points are free and the region is their hull.
 */
export interface Shapes {
    /**
     * Each polygon is a list of rings, which bound it by the even-odd rule. A ring may run either
     * way, and need not repeat its first corner. The region is the union of the polygons.
     */
    polygons: number[][][];
    /**
     * Edges that are required, as the polygons' sides are.
     */
    segments: [number, number][];
}

/**
 * The algorithm that solves what the reductions leave open.
 */
export type Method = "paper" | "triangles" | "fast" | "guided";

/**
 * The answer to a proposal.
 */
export type Verdict = { verdict: "violated"; cut: Cut } | { verdict: "satisfied"; cut: Cut } | { verdict: "invalid"; why: string; edges: [number, number][] };

/**
 * The choice that may mend a fault.
 */
export type Remedy = { by: "columns" } | { by: "decimal" } | { by: "skip"; rows: [number, number][] } | { by: "skip-or-keep"; rows: [number, number][] } | { by: "node-file" };

/**
 * The cut "at most `rhs` of `diagonals`", and whether it is a facet.
 */
export interface Facet {
    /**
     * The corners, counter-clockwise.
     */
    polygon: Uint32Array;
    diagonals: Uint32Array;
    rhs: number;
    facet: boolean;
    /**
     * The edges that cross every triangulation of the polygon. It is a facet if there are none.
     */
    blockers: Uint32Array;
}

/**
 * The direction of an inequality.
 */
export type Sense = "<=" | ">=";

/**
 * The distances that matter when choosing U.
 */
export interface LengthRange {
    shortest: number;
    longest: number;
    /**
     * Some triangulation has only edges shorter than U exactly when U is above this.
     */
    least: number;
}

/**
 * The geometric tests that settle edges before any LP is solved.
 */
export type Skeleton = "none" | "beta" | "lmt";

/**
 * The inequality "the x of `edges` sum to at most, or at least, `rhs`".
 */
export type Cut = Reason & {
    /**
     * Fixed edges are listed too; edges that a reduction removed are not.
     */
    edges: [number, number][];
    /**
     * Its direction.
     */
    sense: Sense;
    /**
     * The right-hand side.
     */
    rhs: number;
    /**
     * The left-hand side under the x that the cut was found for.
     */
    lhs: number;
    /**
     * The face whose LP gains the cut.
     */
    face: number;
    /**
     * The selection that proposes this cut.
     */
    proposal: Proposal;
}

/**
 * The lightest triangulation that meets a condition.
 */
export interface Alternative {
    weight: number;
    edges: Uint32Array;
}

/**
 * The mark before a number's fraction. The other one may group thousands.
 */
export type Decimal = "point" | "comma";

/**
 * The options that decide a run's steps.
 */
export interface WorkSettings {
    method?: Method | undefined;
    skeleton?: Skeleton | undefined;
    cuts?: CutFamily[] | undefined;
    cuts_per_round?: number | undefined;
    node_order?: NodeOrder | undefined;
    packing?: boolean | undefined;
    length_limit?: number | undefined;
    cut_choice?: CutChoice | undefined;
    branching?: BranchingRule | undefined;
}

/**
 * The points of a file, or why it has none.
 */
export type FileOutcome = { outcome: "read"; points: Float64Array; shapes: Shapes; attributes: Attributes; notices: string[]; is_table: boolean; state: WorkState | undefined } | { outcome: "refused"; message: string; line: number | undefined; remedy: Remedy | undefined };

/**
 * The settings of a run. Start from [`Options::default`] and change what you need.
 */
export interface Options {
    /**
     * The algorithm; `fast` unless given.
     */
    method?: Method;
    /**
     * The reductions; unless given, `beta` for `paper` and `guided`, and `lmt` for the others.
     */
    skeleton?: Skeleton | undefined;
    /**
     * The cut families; unless given, all for `guided`, all but rank for `paper`, and otherwise none.
     */
    cuts?: CutFamily[] | undefined;
    /**
     * Whether cuts are picked for strength, or to be read.
     */
    cut_choice?: CutChoice;
    /**
     * The most cuts that one face gains in a round: few for watching, many for speed.
     */
    cuts_per_round?: number | undefined;
    /**
     * How the edge to branch on is chosen.
     */
    branching?: BranchingRule;
    /**
     * The order in which nodes are explored.
     */
    node_order?: NodeOrder;
    /**
     * Whether to fix the edges that the vertex packing relaxation settles (Nemhauser and Trotter).
     */
    packing?: boolean;
    /**
     * The paper's reduced U: allow only edges shorter than this. No skeleton applies then.
     */
    length_limit?: number | undefined;
    /**
     * What x and y are; `plane` unless given. With `lonlat`, all lengths are metres on a map.
     */
    coordinates?: Coordinates;
    /**
     * Stop after this many seconds, with the best triangulation so far.
     */
    time_limit?: number | undefined;
    /**
     * How many threads to use natively; all cores unless given. The result does not depend on it.
     */
    threads?: number | undefined;
}

/**
 * The step on show.
 */
export type WorkPosition = "first-round" | "end" | { at: Landmark };

/**
 * Two sides that cross, by the input's indices.
 */
export interface SideCrossing {
    sides: [[number, number], [number, number]];
    at: [number, number];
}

/**
 * Weights here are whole ones, with every other face at its LP's value.
 */
export interface Shadow {
    /**
     * The whole numbers between which it is exact.
     */
    window: [number, number];
    /**
     * The underside's corners, from left to right. Above the outer two, the sides are upright.
     */
    corners: Spot[];
    /**
     * Which of them is the round's x.
     */
    lowest: number;
    /**
     * Some light triangulations that obey the LP's rows, for each whole number in the window.
     */
    dots: Spot[];
}

/**
 * What a caller does after a round, in place of what the solver would have done.
 */
export type Action = { cuts: ProposedCut[] } | { branch: [number, number] } | { lift: FaceName };

/**
 * What a certificate proves. The numbers are rounded for show; the verdict is exact.
 */
export interface Verified {
    /**
     * The weight of its triangulation.
     */
    weight: number;
    /**
     * No triangulation is lighter than this, which is within a relative 1e-10 of the weight.
     */
    lower_bound: number;
    /**
     * The map on which those are metres, if the points were longitudes and latitudes.
     */
    map?: Projection;
    /**
     * Distinct points, but for those that are left out.
     */
    points: number;
    /**
     * Distinct points outside the region.
     */
    left_out: number;
    /**
     * The polygons whose union is the region. With none, that is the convex hull.
     */
    polygons: number;
    /**
     * The edges in the region that shapes require, its border included. Free points have none.
     */
    required_edges: number;
    /**
     * The empty triangles that were priced.
     */
    triangles: number;
    /**
     * The bound that each leaf's prices give, "without" before "with".
     */
    bounds: number[];
}

/**
 * What a learner did after a round. `step` and `bound` are only a landmark for that round.
 */
export interface Move {
    /**
     * The round's index among the steps.
     */
    step: number;
    /**
     * The round's lower bound. Links up to version 3 lack it.
     */
    bound?: number;
    action: Action;
}

/**
 * What a method does unless it is told otherwise.
 */
export interface MethodDefaults {
    name: Method;
    skeleton: Skeleton;
    cuts: CutFamily[];
    cuts_per_round: number;
}

/**
 * What becomes of a list of moves in one run.
 */
export interface Placement {
    /**
     * Each move as this run makes it, with the exact step and bound, or nothing if it cannot.
     */
    made: (Move | undefined)[];
    /**
     * Whatever cannot be made: a whole move, or some of its cuts.
     */
    unmade: Action[];
}

/**
 * What happened in a step.
 *
 * A run is `start`, its reductions, `split`, `polygons` (method `fast` only), the search, `done`.
 */
export type Event = { type: "start"; points: number; merged: number; edge_count: number; left_out?: number[]; hull: Uint32Array; edges: Uint32Array } | { type: "reduction"; kind: Reduction; fixed: Uint32Array; open: Uint32Array; open_before: number } | { type: "split"; boundary: Uint32Array; boundary_ends: Uint32Array; open: Uint32Array; open_ends: Uint32Array; needs: Uint32Array } | { type: "polygons"; solved: number; left: number[]; edges: Uint32Array } | { type: "round"; round: number; x: Float64Array; shading: Float64Array; cuts: Cut[]; nodes: NodeReport[]; stalls?: Stall[]; unseen?: [[number, number], [number, number]][] } | { type: "chosen"; cuts: Cut[] } | { type: "branch"; face: number; node: number; edge: [number, number]; value: number; without: number; with: number; cause: BranchCause; candidates?: Candidate[] } | { type: "lift"; face: number; node: number; root: number; dropped: number[]; cause: LiftCause; gap: number; x: Float64Array; shading: Float64Array; short: Float64Array; fit: number; triangles: number } | { type: "recurrence"; face: number; node: number; dropped: number[]; cause: DpCause; edges: Uint32Array; weight: number } | { type: "prune"; nodes: ClosedNode[] } | { type: "incumbent"; source: Source; edges: Uint32Array } | { type: "done"; solution: Solution };

/**
 * What is proven about a result.
 */
export type Status = "optimal" | "restricted" | "stopped";

/**
 * What the search looks for in a cut.
 */
export type CutChoice = "strongest" | "smallest" | "clearest";

/**
 * What the solver is about to do.
 */
export type Due = "nothing" | "cuts" | "branch";

/**
 * What x and y are.
 */
export type Coordinates = "plane" | "lonlat";

/**
 * Where a triangulation came from.
 */
export type Source = "flips" | "rounding" | "lp" | "polygons";

/**
 * Whether a file's lines and polygons are required edges.
 */
export type ShapeChoice = "keep" | "ignore";

/**
 * Which open node of a search tree is explored next.
 */
export type NodeOrder = "best-bound" | "depth-first";

/**
 * Why a callback's answer is not followed.
 */
export interface Refusal {
    why: string;
    /**
     * Of a false cut: more of its edges than its right side, no two of which cross.
     */
    witness: [number, number][] | undefined;
}

/**
 * Why a cut holds for every triangulation.
 */
export type Reason = { kind: "crossing" } | { kind: "dominance" } | { kind: "clique" } | { kind: "odd-cycle" } | { kind: "polygon"; boundary: number[]; inner: number[] } | { kind: "rank"; packing: [number, number][] };

/**
 * Why a face went on in the triangle model.
 */
export type LiftCause = "wide-gap" | "large-tree" | "slow" | "chosen";

/**
 * Why a face's cuts count as no longer paying.
 */
export type StallCause = { cause: "no-cuts" } | { cause: "tailing-off"; rounds: number; rise: number; gap: number; needed: number } | { cause: "many-rounds"; rounds: number };

/**
 * Why a node was closed.
 */
export type PruneReason = "integral" | "bound" | "infeasible";

/**
 * Why a row is there.
 */
export type Role = { role: "count" } | { role: "balance"; edge: [number, number] } | { role: "boundary"; edge: [number, number] } | { role: "branch"; edge: [number, number] } | { role: "cut"; cut: Cut; open: [number, number][] };

/**
 * Why a run ended early.
 */
export type StopReason = "time-limit" | "interrupted" | "memory-budget" | "numerical";

/**
 * Why dynamic programming took a face from the search.
 */
export type DpCause = "stalled" | "too-large";

/**
 * Why the search stopped cutting and branched.
 */
export type BranchCause = "no-cuts" | "stalled" | "chosen" | "crossing";

export interface Column {
    /**
     * Unlike that of any other column.
     */
    heading: string;
    /**
     * The text of each point's cell.
     */
    cells: string[];
}

export interface Exhibit {
    verified: Verified;
    /**
     * How its points or shapes differ from the viewer's, if they do.
     */
    difference: string | undefined;
    points: Float64Array;
    shapes: Shapes | undefined;
    edges: Uint32Array;
    /**
     * With the region on its left.
     */
    border: [number, number][];
    /**
     * The other required edges.
     */
    walls: [number, number][];
    /**
     * Counter-clockwise.
     */
    triangles: [number, number, number][];
    /**
     * The first few hundred, in the order of `verified.bounds`.
     */
    leaves: Leaf[];
}

export interface FigureMark {
    /**
     * As 0xRRGGBB.
     */
    colour: number;
    opacity: number;
    form: FigureForm;
}

export interface Grid {
    headings: string[];
    /**
     * The columns of x, y, the height and the name, from 0.
     */
    roles: [number | undefined, number | undefined, number | undefined, number | undefined];
    has_decimal_comma: boolean;
    /**
     * Both ends of the table, and the first rows that are no plain points.
     */
    rows: GridRow[];
    count: number;
    /**
     * Enough of the points for a small picture.
     */
    sketch: [number, number][];
}

export interface GridRow {
    number: number;
    cells: string[];
    is_used: boolean;
    /**
     * Where it lies or would lie, if it can be read.
     */
    point: [number, number] | undefined;
}

export interface Harder {
    points: Float64Array;
    moved: number[];
    /**
     * How many points are new. They come last.
     */
    added: number;
    /**
     * Which of the settings to use, and the step that reaches the goal.
     */
    setting: number;
    step: number;
}

export interface Leaf {
    /**
     * The edges that the branches above it use, and those that they forbid.
     */
    with: [number, number][];
    without: [number, number][];
    prices: Float64Array;
}

export interface PricedEdge {
    edge: [number, number];
    length: number;
    x: number;
    /**
     * The least by which a triangulation with this edge exceeds the bound. It is infinite if the
     * model has no triangle for one of its sides.
     */
    extra: number;
    /**
     * Whether that makes it heavier than the best triangulation, as in reduced-cost fixing.
     */
    ruled_out: boolean;
}

export type PricedRow = Role & {
    /**
     * Columns, with their factors.
     */
    terms: Float64Array;
    sense: "<=" | ">=" | "=";
    rhs: number;
    /**
     * How far the row is from holding with equality.
     */
    slack: number;
    /**
     * At least 0 for ">=", and at most 0 for "<=".
     */
    price: number;
}

export type Goal = "fractions" | "branch";
