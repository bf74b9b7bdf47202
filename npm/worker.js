// A worker's entry. Its first message is the compiled wasm, and the others are calls.

import { initSync } from "../pkg/mwt.js";
import { createHost } from "./host.js";

/** @type {any} */
const port = globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort ?? globalThis;
const answer = createHost((reply) => port.postMessage(reply));

port.onmessage = (/** @type {MessageEvent} */ { data: module }) => {
  initSync({ module });
  port.onmessage = (/** @type {MessageEvent} */ { data }) => answer(data);
  port.postMessage("ready");
};
