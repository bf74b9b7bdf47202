import type { Scene } from "../base/scene.ts";
import type {
  Action,
  Cut,
  PricedProgram,
  ProposedCut,
  Recipe,
  Shadow,
  Step,
  Verdict,
} from "../base/types.ts";
import type { View } from "../base/view.ts";
import type { Palette } from "../draw/palette.ts";

/** When a batch of steps ends. It ends at the run's last step in any case. */
export type Slice = { milliseconds: number; steps: number; untilRound: boolean };

/** What any worker can be asked, besides the jobs of features. It holds one run, or one scene, at a time. */
export type Service = {
  ping(): void;
  /** Gives back the run's memory. */
  free(): void;
  /** Calls any function that the wasm module exports. */
  invoke(name: string, args: unknown[]): unknown;
  /** Starts a run, and replays it up to the step of that index if one is given. */
  start(recipe: Recipe, index?: number): void;
  /** Replays on, up to the step of that index. */
  reach(index: number): void;
  advance(slice: Slice): Step[];
  /** Steps on for a while, and returns only the last step. */
  skim(milliseconds: number): Step | undefined;
  /** Makes a move that the recipe does not have, to try it out. */
  apply(action: Action): Step;
  finish(): Step;
  stop(): Step;
  violatedCuts(): Cut[];
  judge(choice: ProposedCut): Verdict;
  /** The LP of the last round, in CPLEX LP format. */
  linearProgram(): Uint8Array;
  pricedProgram(): PricedProgram;
  shadow(face: number, edges: Uint32Array, rhs: number): Shadow;
  holdScene(scene: Scene): void;
  paintTile(view: View, palette: Palette, density: number): ImageBitmap;
};
