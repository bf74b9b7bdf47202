import { initSync } from "../../pkg/mwt.js";
import type { Progress } from "../base/types.ts";
import type { Reply, Request } from "../client/protocol.ts";
import { measure } from "../features/experiments/measure.ts";
import { writers } from "../features/files/writers.ts";
import { stageLesson } from "../features/lessons/stage.ts";
import { createService } from "./service.ts";

const PROGRESS_INTERVAL_MS = 100;

function reply(message: Reply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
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
function report(progress: Progress): void {
  const time = performance.now();
  if (progress.phase === reported.phase && time - reported.time < PROGRESS_INTERVAL_MS) return;
  reported = { phase: progress.phase, time };
  reply({ type: "progress", progress });
}

/** With the jobs of features, each of which calls its own through a `Remote<Jobs>`. */
const service = { ...createService(report), ...writers, measure, stageLesson };

function answer(id: number, method: string, args: unknown[]): void {
  reply({ type: "heard", id });
  try {
    const value: unknown = Reflect.apply(Reflect.get(service, method), service, args);
    const transfer = new Set<Transferable>();
    collectTransferables(value, transfer, 4);
    reply({ type: "result", id, value }, [...transfer]);
  } catch (error) {
    const fatal = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    const message = error instanceof Error ? error.message : String(error);
    reply({ type: "error", id, message, fatal });
  }
}

self.onmessage = ({ data }: MessageEvent<Request>): void => {
  if (data.type === "call") {
    answer(data.id, data.method, data.args);
  } else {
    initSync({ module: data.module });
    reply({ type: "ready" });
  }
};
