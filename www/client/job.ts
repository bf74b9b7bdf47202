import type * as wasm from "../../pkg/mwt.js";
import { type Jobs, Remote } from "./remote.ts";
import type { Service } from "./service.ts";

type Readers = Pick<typeof wasm, "checkFileSize" | "readFile" | "readLink" | "writeWork">;

/** Runs a job in a worker of its own, so that the memory a large file took is given back. */
export async function inWorker<Result, Api extends Jobs = Service>(
  job: (remote: Remote<Api>) => Promise<Result>,
): Promise<Result> {
  const remote = new Remote<Api>();
  try {
    return await job(remote);
  } finally {
    remote.terminate();
  }
}

/** Calls one of the wasm's file functions in that worker. */
export function invoke<Name extends keyof Readers>(
  remote: Remote,
  name: Name,
  ...args: Parameters<Readers[Name]>
): Promise<ReturnType<Readers[Name]>> {
  return remote.call("invoke", name, args) as Promise<ReturnType<Readers[Name]>>;
}
