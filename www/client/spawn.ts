import SolverWorker from "../worker/main.ts?worker&inline";

/** The worker is inlined, so a replacement starts without the network, even from a file. */
export function spawnWorker(): Worker {
  return new SolverWorker();
}
