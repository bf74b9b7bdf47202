// What the page calls each value of a setting.

import type { BranchingRule, CutChoice, Method, NodeOrder, Skeleton } from "../base/types.ts";

export const METHODS: Record<Method, string> = {
  guided: "Guided",
  paper: "As in the paper",
  triangles: "Triangle model",
  fast: "Fast",
};
export const CUT_CHOICES: Record<CutChoice, string> = {
  clearest: "Crossings first",
  smallest: "Many small",
  strongest: "Few large",
};
export const SKELETONS: Record<Skeleton, string> = {
  none: "None",
  beta: "β-skeleton",
  lmt: "Diamond and LMT",
};
export const ORDERS: Record<NodeOrder, string> = {
  "best-bound": "Best-bound",
  "depth-first": "Depth-first",
};
export const RULES: Record<BranchingRule, string> = {
  "long-edge": "Long edge",
  "most-fractional": "Most fractional",
  pseudocost: "Pseudocosts",
  strong: "Strong branching",
};
