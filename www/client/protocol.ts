import type { Progress } from "../base/types.ts";

export type Request =
  | { type: "module"; module: WebAssembly.Module }
  | { type: "call"; id: number; method: string; args: unknown[] };

export type Reply =
  | { type: "ready" }
  | { type: "heard"; id: number }
  | { type: "progress"; progress: Progress }
  | { type: "result"; id: number; value: unknown }
  /** `fatal` means a panic or exhausted memory, after which the wasm instance cannot be trusted. */
  | { type: "error"; id: number; message: string; fatal: boolean };
