// Small sets worked out by brute force, with no help from the solver. An edge is "a-b", with a < b.

export type Values = Map<string, number>;

const EPSILON = 1e-6;

export const nameOf = (a: number, b: number) => `${Math.min(a, b)}-${Math.max(a, b)}`;
export const endsOf = (edge: string) => edge.split("-").map(Number);
export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
export const without = (edges: string[], others: string[]) =>
  edges.filter((edge) => !others.includes(edge)).sort();

export function subsets<Item>(items: Item[]) {
  return Array.from({ length: 2 ** items.length }, (_, bits) =>
    items.filter((_, index) => bits & (1 << index)),
  );
}

export class Plane {
  readonly points: number[][];
  readonly indices: number[];
  /** Every segment that runs through no point, shortest first. */
  readonly edges: string[];
  readonly #crossings = new Map<string, string[]>();

  constructor(coordinates: ArrayLike<number>) {
    this.indices = Array.from({ length: coordinates.length / 2 }, (_, index) => index);
    this.points = this.indices.map((index) => [coordinates[2 * index], coordinates[2 * index + 1]]);
    const blocked = (a: number, b: number) =>
      this.indices.some((c) => this.turn(a, b, c) === 0 && this.dot(c, a, b) < 0);
    this.edges = this.indices
      .flatMap((b) => this.indices.slice(0, b).flatMap((a) => (blocked(a, b) ? [] : nameOf(a, b))))
      .sort((first, second) => this.length(first) - this.length(second));
  }

  turn(a: number, b: number, c: number) {
    const [[x, y], [p, q], [r, s]] = [a, b, c].map((index) => this.points[index]);
    return Math.sign((p - x) * (s - y) - (q - y) * (r - x));
  }

  dot(apex: number, a: number, b: number) {
    const [[x, y], [p, q], [r, s]] = [apex, a, b].map((index) => this.points[index]);
    return (p - x) * (r - x) + (q - y) * (s - y);
  }

  length(edge: string) {
    const [a, b] = endsOf(edge);
    return Math.sqrt(this.dot(a, b, b));
  }

  weight(edges: string[]) {
    return sum(edges.map((edge) => this.length(edge)));
  }

  cross(first: string, second: string) {
    const [[a, b], [c, d]] = [endsOf(first), endsOf(second)];
    return (
      this.turn(a, b, c) * this.turn(a, b, d) < 0 && this.turn(c, d, a) * this.turn(c, d, b) < 0
    );
  }

  crossing(edge: string, among = this.edges) {
    const all = this.#crossings.get(edge) ?? this.edges.filter((e) => this.cross(edge, e)).sort();
    this.#crossings.set(edge, all);
    return all.filter((other) => among.includes(other));
  }

  /** The edges among these points that have all the others on one side. */
  hull(members = this.indices) {
    return this.within(members).filter((edge) => {
      const [a, b] = endsOf(edge);
      const sides = members.map((c) => this.turn(a, b, c));
      return !sides.includes(1) || !sides.includes(-1);
    });
  }

  within(members: number[]) {
    return this.edges.filter((edge) => endsOf(edge).every((end) => members.includes(end)));
  }

  diagonals(members = this.indices) {
    return without(this.within(members), this.hull(members));
  }

  /** Every set of these edges that has no crossing and no room for another, lightest first. */
  triangulations(edges = this.edges) {
    const grow = (taken: string[], free: string[], passed: string[]): string[][] => {
      if (passed.some((edge) => this.crossing(edge, free).length === 0)) return [];
      if (free.length === 0) return [taken.toSorted()];
      const [next, ...rest] = free;
      const fit = (others: string[]) => without(others, this.crossing(next));
      return [
        ...grow([...taken, next], fit(rest), fit(passed)),
        ...grow(taken, rest, [...passed, next]),
      ];
    };
    return grow([], edges, []).sort((a, b) => this.weight(a) - this.weight(b));
  }

  /** The edges that the greedy rule takes, in its order. */
  greedy() {
    const taken: string[] = [];
    for (const edge of this.edges) if (this.crossing(edge, taken).length === 0) taken.push(edge);
    return taken;
  }

  /** The angle under which a point sees an edge. */
  angle(point: number, edge: string) {
    const [a, b] = endsOf(edge);
    return Math.acos(
      this.dot(point, a, b) / Math.sqrt(this.dot(point, a, a) * this.dot(point, b, b)),
    );
  }

  /** The points in the two discs of diameter β times an edge's length. */
  inDiscs(edge: string, beta: number) {
    const others = this.indices.filter((index) => !endsOf(edge).includes(index));
    return others.filter((point) => this.angle(point, edge) >= Math.asin(1 / beta));
  }

  /** The edges that cross every triangulation of a convex polygon. */
  blockers(corners: number[]) {
    const diagonals = this.diagonals(corners);
    const all = this.triangulations(diagonals);
    return without(this.edges, diagonals).filter((edge) =>
      all.every((chosen) => this.crossing(edge, chosen).length > 0),
    );
  }

  /** Every kind of rule that these values break, found by trying each one of its kind. */
  broken(x: Values) {
    const total = (edges: string[]) => sum(edges.map((edge) => x.get(edge) ?? 0));
    const used = without([...x.keys()], this.hull());
    const cliques = subsets(used).filter(
      (edges) =>
        total(edges) > 1 + EPSILON &&
        edges.every((edge) => this.crossing(edge, edges).length === edges.length - 1),
    );
    const closesOdd = (path: string[]): boolean => {
      const last = path[path.length - 1];
      const isOddRing = path.length >= 5 && path.length % 2 === 1 && this.cross(last, path[0]);
      if (isOddRing && total(path) > (path.length - 1) / 2 + EPSILON) return true;
      const onward = this.crossing(last, used).filter((edge) => edge > path[0]);
      return without(onward, path).some((edge) => closesOdd([...path, edge]));
    };
    const overfills = (members: number[]) =>
      total(this.diagonals(members)) >
      3 * members.length - 3 - 2 * this.hull(members).length + EPSILON;
    const kinds = {
      crossing: cliques.some((edges) => edges.length === 2),
      clique: cliques.some((edges) => edges.length > 2),
      "odd-cycle": used.some((edge) => closesOdd([edge])),
      dominance: this.edges.some((edge) => total([edge, ...this.crossing(edge)]) < 1 - EPSILON),
      polygon: subsets(this.indices).some((members) => members.length > 3 && overfills(members)),
    };
    return Object.entries(kinds).flatMap(([kind, isBroken]) => (isBroken ? kind : []));
  }
}
