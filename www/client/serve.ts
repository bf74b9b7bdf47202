// A worker's side of `Remote`.

import { initSync } from "../../pkg/mwt.js";
import type { Progress } from "../base/types.ts";
import type { Reply, Request } from "./protocol.ts";
import type { Jobs } from "./remote.ts";

const PROGRESS_INTERVAL_MS = 100;

/** The worker's own scope, or one of several channels into it. */
type Port = Pick<Window | MessagePort, "postMessage" | "onmessage">;

function reply(port: Port, message: Reply, transfer: Transferable[] = []): void {
  port.postMessage(message, { transfer });
}

/** Steps and results hold their tables at most three levels down. */
function collectTransferables(value: unknown, found: Set<Transferable>, depth: number): void {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (value instanceof ImageBitmap) found.add(value);
  else if (typeof value === "object" && value !== null && depth > 0) {
    for (const part of Object.values(value)) collectTransferables(part, found, depth - 1);
  }
}

let reported: { phase?: Progress["phase"]; time: number } = { time: 0 };

/** The solver reports far more often than a page should render. */
export function report(progress: Progress): void {
  const time = performance.now();
  if (progress.phase === reported.phase && time - reported.time < PROGRESS_INTERVAL_MS) return;
  reported = { phase: progress.phase, time };
  reply(self, { type: "progress", progress });
}

async function answer(port: Port, id: number, job: () => unknown): Promise<void> {
  reply(port, { type: "heard", id });
  try {
    const begun = job();
    const value: unknown = begun instanceof Promise ? await begun : begun;
    const transfer = new Set<Transferable>();
    collectTransferables(value, transfer, 4);
    reply(port, { type: "result", id, value }, [...transfer]);
  } catch (error) {
    const fatal = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    const message = error instanceof Error ? error.message : String(error);
    reply(port, { type: "error", id, message, fatal });
  }
}

/** Answers the page's calls with these functions. */
export function serve(jobs: Jobs, port: Port = self): void {
  port.onmessage = ({ data }: MessageEvent<Request>): void => {
    if (data.type === "call") {
      void answer(port, data.id, () =>
        Reflect.apply(Reflect.get(jobs, data.method), jobs, data.args),
      );
    } else {
      initSync({ module: data.module });
      reply(port, { type: "ready" });
    }
  };
}
