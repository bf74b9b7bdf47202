import { randomLcg, randomNormal } from "d3-random";
import type { XY } from "../../base/view.ts";

type Generator = (count: number, random: () => number) => XY[];

const ASPECT = 1.5;
const SPACING = 64;
/** Close to the height of an equilateral triangle, and exact in binary, so slanted rows are straight. */
const ROW_HEIGHT = 55.5;

function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Wide enough for whole-number coordinates, which keep links short, to seldom coincide. */
function fieldWidth(count: number): number {
  return count <= 200 ? 900 : 900 * Math.ceil(count / 100);
}

function onEllipse(turn: number, width: number, height: number): XY {
  const angle = 2 * Math.PI * turn;
  const round = (value: number): number => Math.round(value * 1000) / 1000;
  return [round(450 + width * Math.sin(angle)), round(300 + height * Math.cos(angle))];
}

function lattice(count: number, rowHeight: number, shift: number): XY[] {
  const columns = Math.ceil(Math.sqrt(count));
  return times(count, (index): XY => {
    const row = Math.floor(index / columns);
    return [SPACING * (index % columns) + shift * (row % 2), rowHeight * row];
  });
}

const GENERATORS = {
  uniform(count, random): XY[] {
    const width = fieldWidth(count);
    return times(count, () => [
      Math.round(random() * width),
      Math.round((random() * width) / ASPECT),
    ]);
  },
  clusters(count, random): XY[] {
    const width = fieldWidth(count);
    const centres = times(
      Math.ceil(count ** 0.35),
      (): XY => [random() * width, (random() * width) / ASPECT],
    );
    const offset = randomNormal.source(random)(0, width / 7 / Math.sqrt(centres.length));
    return times(count, (index) => {
      const [x, y] = centres[index % centres.length] as XY;
      return [Math.round(x + offset()), Math.round(y + offset())];
    });
  },
  grid: (count): XY[] => lattice(count, SPACING, 0),
  "triangular-grid": (count): XY[] => lattice(count, ROW_HEIGHT, SPACING / 2),
  ellipse(count, random): XY[] {
    const phase = random();
    return times(count, (index) => onEllipse((index + phase) / count, 400, 300));
  },
  wheel: (count): XY[] => [
    ...times(count - 1, (index) => onEllipse(index / (count - 1), 300, 300)),
    [450, 300],
  ],
} satisfies Record<string, Generator>;

export type GeneratorName = keyof typeof GENERATORS;

/** The same arguments always give the same points. */
export function generate(name: GeneratorName, count: number, seed = 1): Float64Array {
  const random = randomLcg(seed);
  // The first draws from nearby seeds are nearly equal.
  times(4, random);
  const points = new Float64Array(2 * count);
  GENERATORS[name](count, random).forEach((point, index) => {
    points.set(point, 2 * index);
  });
  return points;
}
