import { batch, type Signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { toggled } from "../../base/lists.ts";
import type { Edge, Exhibit } from "../../base/types.ts";
import { inWorker } from "../../client/job.ts";
import { asSentence } from "../../explain/hints.ts";
import { useLab } from "../../lab/context.ts";
import type { Lab } from "../../lab/lab.ts";
import { Part } from "../../lab/part.ts";
import { Heading } from "../../panels/Heading.tsx";
import { ToolCorner } from "../../panels/ToolCorner.tsx";
import type { Target } from "../../state/focus.ts";
import { EDIT, type Mode } from "../../state/tools.ts";
import { Button } from "../../ui/Button.tsx";
import { Checked } from "./Checked.tsx";
import type { proofJobs } from "./jobs.ts";
import { PriceView } from "./prices.ts";
import { Proving, save } from "./state.ts";

/** A certificate names its format near its start, or with its keys in another order near its end. */
const BYTES_TO_SNIFF = 1 << 16;

function Body(): JSX.Element | null {
  const lab = useLab();
  const [own, prices] = [lab.part(Proving).proof.value, lab.part(PriceView).prices.value];
  if (own?.state === "refused")
    return (
      <Heading
        phase="Certificate"
        title="There is none for this result"
        text={asSentence(own.message)}
      />
    );
  if (own?.state === "checked") return prices ? <Checked {...own} prices={prices} /> : null;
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
  const isGone = !lab.part(Proving).proof.value;
  useEffect(() => () => lab.part(Proving).stop(), [lab]);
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

class Certificate extends Part implements Mode {
  readonly hint = "An arrow's area shows its edge's price.";
  readonly ownPicture = true;
  readonly Panel = Panel;
  readonly scene = this.lab.part(PriceView).scene;
  readonly #viewing = this.lab.part(Proving).viewing;
  readonly work = (): Signal<unknown>[] => [this.#viewing.value.corners, this.#viewing.value.leaf];

  readonly pick = ({ point }: Target): void => {
    const { corners } = this.#viewing.value;
    const kept = corners.value.length < 3 ? corners.value : [];
    corners.value = point === undefined ? [] : toggled(kept, point);
  };

  readonly edgeNote = (edge: Edge): string | undefined => {
    const prices = this.lab.part(PriceView).prices.value;
    if (!prices) return undefined;
    const price = prices.of(edge);
    const [from, to] = price < 0 ? edge.toReversed() : edge;
    return `Its price from ${from} to ${to} is ${prices.precision.write(Math.abs(price))}.`;
  };
}

/** Proves the run's result, and shows the prices. */
export function showProof(lab: Lab): Promise<Blob | undefined> {
  return batch(() => {
    lab.tools.take(lab.part(Certificate));
    return lab.part(Proving).prove();
  });
}

export async function exportCertificate(lab: Lab): Promise<void> {
  const certificate = await showProof(lab);
  if (certificate) save(certificate);
}

export async function isCertificate(content: Blob): Promise<boolean> {
  const ends = new Blob([content.slice(0, BYTES_TO_SNIFF), content.slice(-BYTES_TO_SNIFF)]);
  return /"format"\s*:\s*"mwt-proof"/.test(await ends.text().catch(() => ""));
}

/** Rejects with the reason if the certificate proves nothing. Otherwise gives the way to open it. */
export async function checkCertificate(
  lab: Lab,
  certificate: Blob,
  file: string,
): Promise<() => void> {
  const proving = lab.part(Proving);
  const exhibit = await inWorker<Exhibit, typeof proofJobs>((worker) =>
    proving.check(certificate, worker),
  );
  return () =>
    batch(() => {
      proving.stop();
      const hadPoints = lab.doc.points.peek().length > 0;
      const { points, shapes, verified } = exhibit;
      const attributes = verified.map && { map: verified.map };
      lab.doc.open({ points, shapes, attributes, step: "end" });
      proving.show({ state: "checked", exhibit, certificate, file, hadPoints });
      lab.tools.take(lab.part(Certificate));
    });
}
