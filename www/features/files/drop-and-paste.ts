import { signal } from "@preact/signals";
import { openFiles, openSource } from "./opening.ts";

/** Whether a file is being dragged over the window. */
export const hovering = signal(false);

const TAKES_TEXT =
  "dialog, textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])";

function carriesFiles({ dataTransfer }: DragEvent): boolean {
  return dataTransfer?.types.includes("Files") ?? false;
}

function onPaste(event: ClipboardEvent): void {
  const { target, clipboardData } = event;
  if (target instanceof Element && target.closest(TAKES_TEXT)) return;
  const text = clipboardData?.getData("text/plain");
  const file = clipboardData?.files[0];
  event.preventDefault();
  // Spreadsheets copy a picture of the cells beside their text, and file managers a file's name.
  if (text && (!file || file.type.startsWith("image/"))) {
    void openSource({ name: "the pasted text", content: new Blob([text]) });
  } else openFiles(clipboardData?.files);
}

export function listenForFiles(): void {
  // Each element that the pointer crosses raises an enter and a leave of its own.
  let depth = 0;
  const setDepth = (next: number): void => {
    depth = Math.max(next, 0);
    hovering.value = depth > 0;
  };
  addEventListener("dragenter", (event) => carriesFiles(event) && setDepth(depth + 1));
  addEventListener("dragleave", (event) => carriesFiles(event) && setDepth(depth - 1));
  addEventListener("dragover", (event) => carriesFiles(event) && event.preventDefault());
  addEventListener("drop", (event) => {
    setDepth(0);
    if (!carriesFiles(event)) return;
    event.preventDefault();
    openFiles(event.dataTransfer?.files);
  });
  addEventListener("paste", onPaste);
}
