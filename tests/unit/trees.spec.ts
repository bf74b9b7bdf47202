// Search trees as data and as shapes.

import { expect, test } from "@playwright/test";
import { EXAMPLES } from "../../www/features/gallery/examples.ts";
import { drawAround, drawTreeAt, drawTrees } from "../../www/panels/drawn-tree.ts";
import { gridFor, pixelOf, placeAt } from "../../www/panels/tree-grid.ts";
import { sideBySide, treeShapes } from "../../www/panels/tree-scene.ts";
import { Forest } from "../../www/run/forest.ts";
import { framesOf } from "./runs.ts";

const { points, settings } = EXAMPLES.find(({ name }) => name === "Branching").make();
const frames = framesOf(points, settings);
const textsOf = (shapes) => shapes.flatMap(({ text }) => text || []);

function largeForest() {
  const forest = new Forest();
  for (let node = 0; node < 2000; node++) {
    const step = { type: "branch", face: 0, node, edge: [0, 1] };
    forest.add({ ...step, without: 2 * node + 1, with: 2 * node + 2 }, node);
  }
  forest.add({ type: "lift", face: 0, node: 4000, root: 4001, dropped: [4000] }, 2000);
  return forest;
}

test("a tree has the nodes of the branches so far, and each keeps its place", () => {
  const last = drawTreeAt(frames.at(-1), "");
  expect(last.nodes).toHaveLength(frames.at(-1).step.solution.stats.nodes);
  for (const frame of frames.filter(({ round }) => round)) {
    const branches = frames.slice(0, frame.index + 1).filter(({ step }) => step.type === "branch");
    const { nodes } = drawTreeAt(frame, "");
    expect(nodes).toHaveLength(1 + 2 * branches.length);
    for (const { node, place } of nodes)
      expect(place).toEqual(last.nodes.find((other) => other.node === node).place);
  }
});

test("a scene names each branch's edge, at a desk's size and at a phone's", () => {
  const tree = drawTreeAt(frames.at(-1), "");
  const decisions = frames
    .filter(({ step }) => step.type === "branch")
    .flatMap(({ step }) => ["in", "out"].map((side) => `${step.edge.join("–")} ${side}`));
  for (const width of [900, 350]) {
    const [left, right] = sideBySide([tree, tree], { width, height: 250 });
    expect(left.width + right.width).toBeCloseTo(width);
    expect(textsOf(left.shapes)).toEqual(expect.arrayContaining(["root", ...decisions]));
  }
});

test("thousands of nodes, with a lift, fit apart in a few shapes", () => {
  const tree = drawTrees([...largeForest().trees.values()], Infinity);
  const grid = gridFor(tree.size, { width: 900, height: 500 }, true);
  const pixels = tree.nodes.map(({ place }) => pixelOf(grid, place));
  expect(new Set(pixels.map(String)).size).toBe(4002);
  expect(pixels.filter(([x, y]) => x < 0 || x > 900 || y < 0 || y > 500)).toEqual([]);
  expect(placeAt(grid, pixels[999])).toEqual(tree.nodes[999].place.map((at) => expect.closeTo(at)));
  expect(treeShapes(tree, grid).length).toBeLessThan(10);
});

test("a part of a large tree says where there is more", () => {
  const reach = { mostNodes: 9, above: 1, depth: 2 };
  const { nodes, current } = drawAround({ forest: largeForest(), index: 1999 }, reach);
  expect(current.node.id).toBe(1999);
  expect(nodes.length).toBeLessThanOrEqual(7);
  const top = drawTrees([...largeForest().trees.values()], 1999, {
    part: { top: nodes[0].node, has: () => false },
  });
  expect(top.nodes.map(({ outcome }) => outcome)).toEqual(["more below"]);
});
