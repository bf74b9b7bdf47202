import { computed, type Signal, signal } from "@preact/signals";
import type { Exhibit } from "../../base/types.ts";
import { Cancelled, type Remote } from "../../client/remote.ts";
import { Part } from "../../lab/part.ts";
import { download } from "../../ui/download.ts";
import type { proofJobs } from "./jobs.ts";

const SLICE_MS = 80;

export type Proof =
  | { state: "proving"; done: number }
  | { state: "refused"; message: string }
  /** `file` is the name of one that was opened, over points if `hadPoints`. */
  | { state: "checked"; exhibit: Exhibit; certificate: Blob; file?: string; hadPoints?: boolean };

export function save(certificate: Blob): void {
  download("mwt-certificate.json", certificate, "application/json");
}

/** The certificate of a lab's result, or one that was opened. */
export class Proving extends Part {
  readonly #remote = this.worker<typeof proofJobs>();
  readonly #latest = signal<{ points: Float64Array; proof: Proof } | undefined>(undefined);

  /** The proof for the document's points, if one was asked for. */
  readonly proof = computed((): Proof | undefined => {
    const latest = this.#latest.value;
    return latest?.points === this.lab.doc.points.value ? latest.proof : undefined;
  });

  /** The leaf on show, and the corners of a triangle that the learner is picking. */
  readonly viewing = computed((): { leaf: Signal<number>; corners: Signal<readonly number[]> } => {
    void this.proof.value;
    return { leaf: signal(0), corners: signal([]) };
  });

  stop(): void {
    this.#remote.terminate();
    if (this.#latest.peek()?.proof.state === "proving") this.#latest.value = undefined;
  }

  /**
   * Checks a certificate in exact arithmetic, and compares it with the document. Rejects
   * with the reason if it proves nothing.
   */
  async check(certificate: Blob, worker: Remote<typeof proofJobs>): Promise<Exhibit> {
    await worker.call("checkCertificateSize", certificate.size);
    const bytes = new Uint8Array(await certificate.arrayBuffer());
    const { points, shapes } = this.lab.doc.problem.peek();
    return worker.call("exhibit", bytes, points, shapes);
  }

  show(proof: Proof, points = this.lab.doc.points.value): void {
    this.#latest.value = { points, proof };
  }

  /** Makes the certificate of the run's result. Gives nothing if that is refused or stopped. */
  async prove(): Promise<Blob | undefined> {
    const [problem, result] = [this.lab.doc.problem.value, this.lab.run.solution.value];
    const [known, remote] = [this.proof.value, this.#remote];
    const tell = (proof: Proof): void => this.show(proof, problem.points);
    if (!result) return undefined;
    if (known?.state === "checked" && !known.file && result.status === "optimal")
      return known.certificate;
    this.stop();
    tell({ state: "proving", done: 0 });
    try {
      await remote.call("startProof", problem, result.edges, result.status);
      let outcome: number | string = 0;
      while (typeof outcome === "number") {
        tell({ state: "proving", done: outcome });
        outcome = await remote.call("advanceProof", SLICE_MS);
      }
      const certificate = new Blob([outcome]);
      tell({ state: "checked", exhibit: await this.check(certificate, remote), certificate });
      remote.terminate();
      return certificate;
    } catch (error) {
      if (!(error instanceof Cancelled))
        tell({ state: "refused", message: (error as Error).message });
      return undefined;
    }
  }
}
