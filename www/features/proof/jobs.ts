// What runs in a worker.

import { checkCertificateSize, exhibit, Prover, WhatIf } from "../../../pkg/mwt.js";
import type { Alternative, Drawing, Edge, Exhibit, Shapes, Status } from "../../base/types.ts";

let prover: Prover | undefined;
let whatIf: WhatIf | undefined;

export const proofJobs = {
  startProof({ points, shapes, attributes }: Drawing, edges: Uint32Array, status: Status): void {
    prover = new Prover(points, edges, status, shapes, attributes?.map);
  },
  /** The share that is done after a while, or the certificate. */
  advanceProof(milliseconds: number): number | string {
    const deadline = performance.now() + milliseconds;
    for (;;) {
      if (!prover) throw new Error("No proof has been started.");
      const outcome = prover.advance();
      if (typeof outcome === "string" || performance.now() > deadline) return outcome;
    }
  },
  checkCertificateSize: (bytes: number): void => checkCertificateSize(bytes),
  exhibit: (certificate: Uint8Array, points: Float64Array, shapes?: Shapes): Exhibit =>
    exhibit(certificate, points, shapes),
  startWhatIf(points: Float64Array, edges: Uint32Array, limit?: number, shapes?: Shapes): void {
    whatIf?.free();
    whatIf = undefined;
    whatIf = new WhatIf(points, edges, limit, shapes);
  },
  lightest([a, b]: Edge, isUsed: boolean): Alternative | undefined {
    if (!whatIf) throw new Error("No points have been given.");
    return whatIf.lightest(a, b, isUsed);
  },
};
