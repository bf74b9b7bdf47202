// Starts the wasm. It comes as text in a module, which Node and every bundler load alike.

import * as wasm from "../pkg/mwt.js";
import packed from "../pkg/mwt_packed.js";

/** @type {Promise<WebAssembly.Module> | undefined} */
let compiling;

/** @returns {Promise<WebAssembly.Module>} */
async function unpack() {
  const text = atob(packed);
  const gzipped = new Uint8Array(text.length);
  // `Uint8Array.from` would take a tenth of a second.
  for (let at = 0; at < text.length; at++) gzipped[at] = text.charCodeAt(at);
  const stream = new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

/** @returns {Promise<WebAssembly.Module>} Compiled once, for every thread. */
export function compileWasm() {
  compiling ??= unpack();
  return compiling;
}

/** @returns {Promise<typeof wasm>} Started in this thread. */
export async function loadWasm() {
  await wasm.default({ module_or_path: await compileWasm() });
  return wasm;
}
