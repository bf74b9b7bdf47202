import { batch, computed, type Signal, signal } from "@preact/signals";
import type { Exhibit } from "../../base/types.ts";
import { Cancelled, Remote } from "../../client/remote.ts";
import { lab } from "../../lab/page.ts";
import { download } from "../../ui/download.ts";
import type { proofJobs } from "./jobs.ts";

const SLICE_MS = 80;

export type Proof =
  | { state: "proving"; done: number }
  | { state: "refused"; message: string }
  /** `file` is the name of one that was opened, over points if `hadPoints`. */
  | { state: "checked"; exhibit: Exhibit; certificate: Blob; file?: string; hadPoints?: boolean };

const remote = new Remote<typeof proofJobs>();

const latest = signal<{ points: Float64Array; proof: Proof } | undefined>(undefined);

/** The proof for the document's points, if one was asked for. */
export const proof = computed((): Proof | undefined =>
  latest.value?.points === lab.doc.points.value ? latest.value.proof : undefined,
);

/** The leaf on show, and the corners of a triangle that the learner is picking. */
export const viewing = computed(
  (): { leaf: Signal<number>; corners: Signal<readonly number[]> } => {
    void (proof.value?.state === "checked" && proof.value.exhibit);
    return { leaf: signal(0), corners: signal([]) };
  },
);

export function stopProving(): void {
  batch(() => {
    remote.terminate();
    if (latest.value?.proof.state === "proving") latest.value = undefined;
  });
}

export function save(certificate: Blob): void {
  download("mwt-certificate.json", certificate, "application/json");
}

/**
 * Checks a certificate in exact arithmetic, and compares it with the document. Rejects
 * with the reason if it proves nothing.
 */
export async function check(certificate: Blob, worker: typeof remote): Promise<Exhibit> {
  await worker.call("checkCertificateSize", certificate.size);
  const bytes = new Uint8Array(await certificate.arrayBuffer());
  return worker.call("exhibit", bytes, lab.doc.points.peek(), lab.doc.shapes.peek());
}

/** Shows a certificate for the document's points. */
export function show(next: Proof): void {
  latest.value = { points: lab.doc.points.value, proof: next };
}

/** Makes the certificate of the run's result. Gives nothing if that is refused or stopped. */
export async function prove(): Promise<Blob | undefined> {
  const [own, result] = [lab.doc.points.value, lab.run.solution.value];
  const tell = (next: Proof): void => {
    latest.value = { points: own, proof: next };
  };
  if (!result) return undefined;
  if (proof.value?.state === "checked" && !proof.value.file && result.status === "optimal")
    return proof.value.certificate;
  stopProving();
  tell({ state: "proving", done: 0 });
  try {
    await remote.call("startProof", own, result.edges, result.status, lab.doc.shapes.value);
    let outcome: number | string = 0;
    while (typeof outcome === "number") {
      tell({ state: "proving", done: outcome });
      outcome = await remote.call("advanceProof", SLICE_MS);
    }
    const certificate = new Blob([outcome]);
    tell({ state: "checked", exhibit: await check(certificate, remote), certificate });
    remote.terminate();
    return certificate;
  } catch (error) {
    if (!(error instanceof Cancelled))
      tell({ state: "refused", message: (error as Error).message });
    return undefined;
  }
}
