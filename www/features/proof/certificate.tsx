import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Edge, Exhibit } from "../../base/types.ts";
import { inWorker } from "../../client/job.ts";
import { asSentence } from "../../explain/hints.ts";
import { useLab } from "../../lab/context.ts";
import { lab } from "../../lab/page.ts";
import { Heading } from "../../panels/Heading.tsx";
import { ToolCorner } from "../../panels/ToolCorner.tsx";
import type { Target } from "../../state/focus.ts";
import { EDIT, type Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { Checked } from "./Checked.tsx";
import type { proofJobs } from "./jobs.ts";
import { prices, sceneWithPrices } from "./prices.ts";
import { check, proof, prove, save, show, stopProving, viewing } from "./state.ts";

/** A certificate names its format near its start, or with its keys in another order near its end. */
const BYTES_TO_SNIFF = 1 << 16;

function Body(): JSX.Element | null {
  const lab = useLab();
  const own = proof.value;
  if (own?.state === "refused")
    return (
      <Heading
        phase="Certificate"
        title="There is none for this result"
        text={asSentence(own.message)}
      />
    );
  if (own?.state === "checked")
    return prices.value ? (
      <Checked
        prices={prices.value}
        certificate={own.certificate}
        file={own.file}
        hadPoints={own.hadPoints}
      />
    ) : null;
  return (
    <>
      <div class="working">
        <Heading
          phase="Certificate"
          title="Pricing every edge"
          text="The proof uses no skeleton and no cut, so it must answer for every empty triangle."
          quiet
        />
        <progress aria-label="Progress" value={own?.done ?? 0} />
      </div>
      <Button label="Stop proving" look="outline" onClick={() => lab.tools.take(EDIT)} />
    </>
  );
}

function Panel(): JSX.Element {
  const lab = useLab();
  const isGone = !proof.value;
  useEffect(() => stopProving, []);
  useEffect(() => {
    if (isGone) lab.tools.take(EDIT);
  }, [isGone]);
  return (
    <>
      <ToolCorner />
      <Body />
    </>
  );
}

function pick({ point }: Target): void {
  const { corners } = viewing.value;
  const kept = corners.value.length < 3 ? corners.value : [];
  if (point === undefined) corners.value = [];
  else
    corners.value = kept.includes(point) ? kept.filter((own) => own !== point) : [...kept, point];
}

function edgeNote(edge: Edge): string | undefined {
  if (!prices.value) return undefined;
  const price = prices.value.of(edge);
  const [from, to] = price < 0 ? edge.toReversed() : edge;
  return `Its price from ${from} to ${to} is ${prices.value.precision.write(Math.abs(price))}.`;
}

const CERTIFICATE: Mode = {
  hint: "An arrow's area shows its edge's price.",
  ownPicture: true,
  scene: sceneWithPrices,
  edgeNote,
  work: () => [viewing.value.corners, viewing.value.leaf],
  pick,
  Panel,
};

/** Proves the run's result, and shows the prices. */
export function showProof(): Promise<Blob | undefined> {
  return batch(() => {
    lab.tools.take(CERTIFICATE);
    return prove();
  });
}

export async function exportCertificate(): Promise<void> {
  const certificate = await showProof();
  if (certificate) save(certificate);
}

export async function isCertificate(content: Blob): Promise<boolean> {
  const ends = new Blob([content.slice(0, BYTES_TO_SNIFF), content.slice(-BYTES_TO_SNIFF)]);
  return /"format"\s*:\s*"mwt-proof"/.test(await ends.text().catch(() => ""));
}

/** Rejects with the reason if the certificate proves nothing. Otherwise gives the way to open it. */
export async function checkCertificate(certificate: Blob, file: string): Promise<() => void> {
  const exhibit = await inWorker<Exhibit, typeof proofJobs>((worker) => check(certificate, worker));
  return () =>
    batch(() => {
      stopProving();
      const hadPoints = lab.doc.points.peek().length > 0;
      lab.doc.open({ points: exhibit.points, shapes: exhibit.shapes, step: "end" });
      show({ state: "checked", exhibit, certificate, file, hadPoints });
      lab.tools.take(CERTIFICATE);
    });
}
