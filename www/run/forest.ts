import type { ClosedNode, Edge, Step, StepOf } from "../base/types.ts";

export type Decision = { edge: Edge; used: boolean };

/** A node of one face's search tree, with the step at which each thing happened to it. */
export type SearchNode = {
  id: number;
  parent?: SearchNode;
  decision?: Decision;
  children: SearchNode[];
  born: number;
  /** Each LP value, over the face's open edges alone. */
  bounds: { index: number; bound: number }[];
  end?: { index: number; fate: ClosedNode["fate"] | "branched" | "dropped" | "recurrence" };
};

export type SearchTree = {
  face: number;
  root: SearchNode;
  nodes: Map<number, SearchNode>;
  /** The step after which the face is in the triangle model. */
  liftedAt?: number;
  /** The steps in which it had an LP. */
  rounds: { index: number }[];
  /** Each step that concerns the face. `rest` is the best triangulation's weight outside it. */
  visits: { index: number; node: SearchNode; rest: number }[];
};

/** The last of a list, sorted by step, that had happened by that step. */
export function latest<Item extends { index: number }>(
  items: readonly Item[],
  index: number,
): Item | undefined {
  return items.findLast((item) => item.index <= index);
}

/** How many nodes the tree had at that step. */
export function sizeAt({ nodes }: SearchTree, index: number): number {
  return [...nodes.values()].filter(({ born, parent }) => !parent || born <= index).length;
}

/** The search trees of a run, one for each face that reached an LP. */
export class Forest {
  readonly trees = new Map<number, SearchTree>();
  branches = 0;
  /** The index of the first step that branched. */
  firstBranch: number | undefined;

  add(step: Step, index: number): void {
    if (step.type === "round") {
      for (const report of step.nodes) {
        this.#visit(report, step.best, index);
        this.#tree(report.face, index).rounds.push({ index });
      }
    } else if (step.type === "prune") {
      for (const closed of step.nodes) {
        this.#visit(closed, step.best, index).end = { index, fate: closed.fate };
      }
    } else if (step.type === "branch") {
      const tree = this.#tree(step.face, index);
      const parent = tree.nodes.get(step.node) ?? tree.root;
      parent.end = { index, fate: "branched" };
      parent.children = [step.without, step.with].map((id) => {
        const decision = { edge: step.edge, used: id === step.with };
        return { id, parent, decision, children: [], born: index, bounds: [] };
      });
      for (const child of parent.children) tree.nodes.set(child.id, child);
      tree.visits.push({ index, node: parent, rest: tree.visits.at(-1)?.rest ?? 0 });
      this.branches += 1;
      this.firstBranch ??= index;
    } else if (step.type === "lift" || step.type === "recurrence") this.#changeMeans(step, index);
  }

  /** The decisions in force in every face's current node at that step. Its newest has age 0. */
  decisions(index: number): (Decision & { age: number })[] {
    const decisions = [];
    for (const tree of this.trees.values()) {
      if (tree.nodes.size === 1) continue;
      const visit = latest(tree.visits, index);
      const closedEarlier = visit?.node.end && visit.node.end.index < index;
      if (closedEarlier) continue;
      for (let node = visit?.node, age = 0; node?.decision; node = node.parent, age++) {
        decisions.push({ ...node.decision, age });
      }
    }
    return decisions;
  }

  /** A lift starts the whole face again, so its new root hangs under the old one. */
  #changeMeans(step: StepOf<"lift" | "recurrence">, index: number): void {
    const tree = this.#tree(step.face, index);
    const node = tree.nodes.get(step.node) ?? tree.root;
    for (const id of step.dropped) {
      const dropped = tree.nodes.get(id);
      if (dropped) dropped.end = { index, fate: "dropped" };
    }
    tree.visits.push({ index, node, rest: tree.visits.at(-1)?.rest ?? 0 });
    if (step.type === "recurrence") {
      node.end = { index, fate: "recurrence" };
      return;
    }
    tree.liftedAt = index;
    if (step.root === step.node) return;
    const root = { id: step.root, parent: tree.root, children: [], born: index, bounds: [] };
    tree.root.children.push(root);
    tree.nodes.set(root.id, root);
  }

  #tree(face: number, index: number): SearchTree {
    let tree = this.trees.get(face);
    if (!tree) {
      const root: SearchNode = { id: 0, children: [], born: index, bounds: [] };
      tree = { face, root, nodes: new Map([[0, root]]), rounds: [], visits: [] };
      this.trees.set(face, tree);
    }
    return tree;
  }

  #visit(
    report: { face: number; node: number; bound: number; best: number },
    best: number,
    index: number,
  ): SearchNode {
    const tree = this.#tree(report.face, index);
    const node = tree.nodes.get(report.node) ?? tree.root;
    if (Number.isFinite(report.bound)) node.bounds.push({ index, bound: report.bound });
    tree.visits.push({ index, node, rest: best - report.best });
    return node;
  }
}
