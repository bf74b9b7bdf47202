import { FileDown } from "lucide-preact";
import type { JSX } from "preact";
import type { Choices } from "../../base/types.ts";
import { useLab } from "../../lab/context.ts";
import { Dialog } from "../../ui/Dialog.tsx";
import { ColumnChooser } from "./ColumnChooser.tsx";
import { Opener } from "./opening.ts";
import { Readings } from "./Readings.tsx";

function Inquiry(): JSX.Element | null {
  const opener = useLab().part(Opener);
  const { inquiry } = opener;
  const dismiss = (): void => {
    inquiry.value = undefined;
  };
  if (!inquiry.value) return null;
  const { source, offers, columns, message } = inquiry.value;
  const answer = (choices: Choices): void => {
    dismiss();
    void opener.openSource({ ...source, choices: { ...source.choices, ...choices } });
  };
  const chooser = columns && <ColumnChooser key={columns} preview={columns} onAnswer={answer} />;
  const hasOffers = offers.length > 0;
  const isOfShapes = offers.some(({ shapes }) => shapes);
  const title = isOfShapes ? "Points or shapes?" : "Which are your points?";
  const choose = (reading: number): void =>
    answer(isOfShapes ? { shapes: offers[reading - 1]?.shapes ? "keep" : "ignore" } : { reading });
  return (
    <Dialog title={hasOffers ? title : "Choose x and y"} onClose={dismiss}>
      {message && <p class="inquiry-reason">{`In ${source.name}, ${message}.`}</p>}
      {hasOffers && <Readings offers={offers} onChoose={choose} />}
      {hasOffers && chooser ? (
        <details class="other-columns">
          <summary>Other columns</summary>
          <div>{chooser}</div>
        </details>
      ) : (
        chooser
      )}
    </Dialog>
  );
}

/** What a file can put over the page: the place to drop it, and a question about it. */
export function FileOverlays(): JSX.Element {
  const { isHovering } = useLab().part(Opener);
  return (
    <>
      {isHovering.value && (
        <div class="drop-target">
          <FileDown aria-hidden="true" />
          Drop the file to open it
        </div>
      )}
      <Inquiry />
    </>
  );
}
