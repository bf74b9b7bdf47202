import type { Progress } from "../base/types.ts";
import { solverModule } from "./binary.ts";
import type { Reply, Request } from "./protocol.ts";
import type { Service } from "./service.ts";

/** A closed worker raises no event. An idle one that stays silent this long is taken for dead. */
const SILENCE_MS = 4000;
/** How long a worker inside a step may keep the next run waiting. */
const INTERRUPT_TIMEOUT_MS = 60;

/** The worker died. Unlike the solver's own errors, this says nothing about the input. */
export class WorkerLost extends Error {}

/** The worker was ended on purpose while a call was under way. */
export class Cancelled extends Error {}

type Pending = { resolve: (value: unknown) => void; reject: (error: Error) => void };

/** Functions that run in a worker, by name. A feature's own are listed in `worker/main.ts`. */
export type Jobs = Record<string, (...args: never[]) => unknown>;

export type WorkerLike = Pick<Worker, "terminate" | "onmessageerror"> & {
  postMessage(request: Request): void;
  onmessage: ((event: MessageEvent<Reply>) => void) | null;
  onerror: ((event: ErrorEvent) => void) | null;
};

let spawnWorker: () => WorkerLike;

/** The worker's code knows every feature, so the app hands it in before any call. */
export function spawnWorkersWith(spawn: () => WorkerLike): void {
  spawnWorker = spawn;
}

/** A worker with the solver in it. It starts on the first call, and again after it has ended. */
export class Remote<Api extends Jobs = Service> {
  onProgress: ((progress: Progress) => void) | undefined;
  readonly #spawn: (() => Worker) | undefined;
  #worker: Promise<WorkerLike> | undefined;
  #ready = false;
  #isClosed = false;
  #pending = new Map<number, Pending>();
  #nextId = 0;
  #watchdog: ReturnType<typeof setTimeout> | undefined;

  /** Without `spawn`, it is the worker of `worker/main.ts`. */
  constructor(spawn?: () => Worker) {
    this.#spawn = spawn;
  }

  /** Whether the worker is inside a call, where it hears nothing. */
  get busy(): boolean {
    return this.#ready && this.#pending.size > 0;
  }

  call<Method extends keyof Api & string>(
    method: Method,
    ...args: Parameters<Api[Method]>
  ): Promise<ReturnType<Api[Method]>> {
    if (this.#isClosed) return Promise.reject(new Cancelled("Cancelled."));
    const id = this.#nextId++;
    const answer = new Promise((resolve, reject) => this.#pending.set(id, { resolve, reject }));
    this.#worker ??= this.#launch();
    const launched = this.#worker;
    launched
      .then((worker) => {
        if (launched !== this.#worker) return;
        worker.postMessage({ type: "call", id, method, args } satisfies Request);
        if (this.#ready && this.#pending.size === 1) this.#expectSignOfLife();
      })
      .catch((error: Error) => launched === this.#worker && this.#end(error));
    return answer as Promise<ReturnType<Api[Method]>>;
  }

  /** Waits a moment for the call under way, which is cheaper than a new worker, and else ends it. */
  async interrupt(this: Remote): Promise<void> {
    if (!this.busy) return;
    const timer = setTimeout(() => this.terminate(), INTERRUPT_TIMEOUT_MS);
    await this.call("ping").catch(() => undefined);
    clearTimeout(timer);
  }

  /** Ends the worker, even inside a long step. Calls under way reject with `Cancelled`. */
  terminate(): void {
    this.#end(new Cancelled("Cancelled."));
  }

  /** Ends the worker for good, so that a call that was queued elsewhere starts no new one. */
  close(): void {
    this.#isClosed = true;
    this.terminate();
  }

  #launch(): Promise<WorkerLike> {
    const launched: Promise<WorkerLike> = solverModule().then((module) => {
      const worker: WorkerLike = (this.#spawn ?? spawnWorker)();
      const lost = (): void => {
        if (launched === this.#worker) this.#end(new WorkerLost("The solver crashed."));
      };
      worker.onerror = lost;
      worker.onmessageerror = lost;
      worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
        if (launched === this.#worker) this.#receive(data);
      };
      worker.postMessage({ type: "module", module } satisfies Request);
      return worker;
    });
    return launched;
  }

  #expectSignOfLife(): void {
    clearTimeout(this.#watchdog);
    const lost = (): void => this.#end(new WorkerLost("The solver stopped answering."));
    // In two halves, so that a reply queued behind a long task of the page is still heard.
    this.#watchdog = setTimeout(() => {
      this.#watchdog = setTimeout(lost, SILENCE_MS / 2);
    }, SILENCE_MS / 2);
  }

  #receive(reply: Reply): void {
    clearTimeout(this.#watchdog);
    if (reply.type === "ready") this.#ready = true;
    else if (reply.type === "progress") this.onProgress?.(reply.progress);
    else if (reply.type === "error" && reply.fatal) {
      this.#end(new WorkerLost("The solver crashed, perhaps for lack of memory."));
    } else if (reply.type !== "heard") {
      const pending = this.#pending.get(reply.id);
      this.#pending.delete(reply.id);
      if (reply.type === "result") pending?.resolve(reply.value);
      else pending?.reject(new Error(reply.message));
    }
  }

  #end(reason: Error): void {
    clearTimeout(this.#watchdog);
    // A worker that never launched has told its callers why already.
    this.#worker?.then((worker) => worker.terminate()).catch(() => undefined);
    this.#worker = undefined;
    this.#ready = false;
    for (const { reject } of this.#pending.values()) reject(reason);
    this.#pending.clear();
  }
}
