// Starts a thread with the solver in it: a worker of the browser's or of Node's.

import { createHost } from "./host.js";
import { compileWasm, loadWasm } from "./load.js";

/**
 * @typedef {object} Thread
 * @property {(message: unknown) => void} postMessage
 * @property {() => unknown} [terminate]
 * @property {() => void} [ref] With `unref`: whether Node stays alive for it.
 * @property {() => void} [unref]
 * @typedef {{ onReply: (reply: any) => void, onError: (error: unknown) => void }} Listeners
 */

/** @type {(listeners: Listeners) => Thread} */
function spawnWorker(listeners) {
  const node = globalThis.process?.getBuiltinModule?.("node:worker_threads");
  if (node) {
    // Bundlers look for `new URL` with a literal, and would copy the file once more.
    const file = "./worker.js";
    return new node.Worker(new URL(file, import.meta.url), { execArgv: [] })
      .on("message", (reply) => listeners.onReply(reply))
      .on("error", (error) => listeners.onError(error));
  }
  const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }) => listeners.onReply(data);
  worker.onerror = (event) => {
    event.preventDefault();
    listeners.onError(event);
  };
  return worker;
}

/**
 * A page's security policy, another origin or a bundler may keep the worker from loading. The
 * caller's thread then does the work, with a turn of the event loop before each call.
 * @param {Listeners} listeners
 * @returns {Promise<Thread>}
 */
export async function startThread(listeners) {
  const module = await compileWasm();
  try {
    return await new Promise((resolve, reject) => {
      /** @type {Listeners} */
      const current = { onReply: () => ready(), onError: reject };
      const worker = spawnWorker(current);
      const ready = () => {
        Object.assign(current, listeners);
        resolve(worker);
      };
      worker.postMessage(module);
    });
  } catch {
    await loadWasm();
    const answer = createHost(listeners.onReply);
    return { postMessage: (call) => setTimeout(answer, 0, call) };
  }
}
