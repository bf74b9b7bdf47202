import { FileDown } from "lucide-preact";
import type { JSX } from "preact";
import type { Choices } from "../../base/types.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { ColumnChooser } from "./ColumnChooser.tsx";
import { hovering } from "./drop-and-paste.ts";
import { inquiry, openSource } from "./opening.ts";

function dismiss(): void {
  inquiry.value = undefined;
}

function Inquiry(): JSX.Element | null {
  if (!inquiry.value) return null;
  const { source, question, message } = inquiry.value;
  const answer = (choices: Choices): void => {
    dismiss();
    void openSource({ ...source, choices: { ...source.choices, ...choices } });
  };
  const reason = message && <p class="inquiry-reason">{`In ${source.name}, ${message}.`}</p>;
  if (question.about === "columns") {
    return (
      <Dialog title="Choose x and y" onClose={dismiss}>
        {reason}
        <ColumnChooser key={question} preview={question.preview} onAnswer={answer} />
      </Dialog>
    );
  }
  const { example } = question;
  const [asFraction, asWhole] = [".", ""].map((mark) =>
    example.replace(",", mark).replace(/(\.\d+?)0+$/, "$1"),
  );
  return (
    <Dialog title={`What does ${example} mean?`} onClose={dismiss}>
      {reason}
      <div class="actions">
        <Button
          label={`Decimal comma: ${asFraction}`}
          look="outline"
          onClick={() => answer({ decimal: "comma" })}
        />
        <Button
          label={`Thousands: ${asWhole}`}
          look="outline"
          onClick={() => answer({ decimal: "point" })}
        />
      </div>
    </Dialog>
  );
}

/** What a file can put over the page: the place to drop it, and a question about it. */
export function FileOverlays(): JSX.Element {
  return (
    <>
      {hovering.value && (
        <div class="drop-target">
          <FileDown aria-hidden="true" />
          Drop the file to open it
        </div>
      )}
      <Inquiry />
    </>
  );
}
