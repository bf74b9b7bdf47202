import type * as wasm from "../../pkg/mwt.js";
import { type Jobs, Remote } from "./remote.ts";
import type { Service } from "./service.ts";

type Functions = Pick<
  typeof wasm,
  | "checkFileSize"
  | "readFile"
  | "readGrid"
  | "readLink"
  | "writeWork"
  | "harder"
  | "withCoordinates"
  | "withTidyShapes"
>;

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

/** Calls one of the wasm's long functions in that worker. */
export function invoke<Name extends keyof Functions>(
  remote: Remote,
  name: Name,
  ...args: Parameters<Functions[Name]>
): Promise<ReturnType<Functions[Name]>> {
  return remote.call("invoke", name, args) as Promise<ReturnType<Functions[Name]>>;
}
