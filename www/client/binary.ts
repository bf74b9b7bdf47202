import binaryUrl from "../../pkg/mwt_bg.wasm?url";

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch(binaryUrl);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Not compileStreaming: it refuses hosts that serve wasm under another media type.
  return WebAssembly.compile(await response.arrayBuffer());
}

/** The solver, compiled once for every worker. A failed download is tried again on the next call. */
export function solverModule(): Promise<WebAssembly.Module> {
  compiled ??= compile().catch((cause: Error) => {
    compiled = undefined;
    throw new Error(`The solver could not be loaded: ${cause.message}`);
  });
  return compiled;
}
