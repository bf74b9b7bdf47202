// Lets every `Remote` on a host's page share one worker.

import type { Reply, Request } from "../client/protocol.ts";
import type { WorkerLike } from "../client/remote.ts";
import FigureWorker from "./worker.ts?worker&inline";

let worker: Worker | undefined;
const channels = new Set<Channel>();

/** Ends the worker. Each `Remote` that is left hears of it, and opens a channel to a new one. */
export function endWorker(): void {
  worker?.terminate();
  worker = undefined;
  for (const channel of [...channels]) channel.onerror?.();
}

/** A `Remote`'s share of the worker. Ending it frees its run, and leaves the others running. */
export class Channel implements WorkerLike {
  onmessage: ((event: MessageEvent<Reply>) => void) | null = null;
  onerror: (() => void) | null = null;
  onmessageerror = null;
  readonly #port: MessagePort;

  constructor() {
    const { port1, port2 } = new MessageChannel();
    // Inlined, as a script of another origin may not start a worker from its own files.
    worker ??= new FigureWorker();
    worker.onerror = endWorker;
    worker.postMessage(undefined, [port2]);
    channels.add(this);
    this.#port = port1;
    port1.onmessage = (event: MessageEvent<Reply>): void => {
      const reply = event.data;
      // A `Remote` takes a ready worker's silence for death, but here it may be another's long step.
      if (reply.type !== "ready") this.onmessage?.(event);
      if (reply.type === "error" && reply.fatal) endWorker();
    };
  }

  postMessage(request: Request): void {
    this.#port.postMessage(request);
  }

  terminate(): void {
    this.postMessage({ type: "call", id: -1, method: "close", args: [] });
    this.#port.close();
    channels.delete(this);
    if (channels.size === 0) endWorker();
  }
}
