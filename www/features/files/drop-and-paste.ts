import type { Lab } from "../../lab/lab.ts";
import { Opener } from "./opening.ts";

const TAKES_TEXT =
  "dialog, textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=range], [type=file])";

function carriesFiles({ dataTransfer }: DragEvent): boolean {
  return dataTransfer?.types.includes("Files") ?? false;
}

function onPaste(opener: Opener, event: ClipboardEvent): void {
  const { target, clipboardData } = event;
  if (target instanceof Element && target.closest(TAKES_TEXT)) return;
  const text = clipboardData?.getData("text/plain");
  const file = clipboardData?.files[0];
  event.preventDefault();
  // Spreadsheets copy a picture of the cells beside their text, and file managers a file's name.
  if (text && (!file || file.type.startsWith("image/"))) {
    void opener.openSource({ name: "the pasted text", content: new Blob([text]) });
  } else opener.openFiles(clipboardData?.files);
}

export function listenForFiles(lab: Lab): void {
  const opener = lab.part(Opener);
  const listen = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => addEventListener(type, listener, { signal: lab.life.signal });
  // Each element that the pointer crosses raises an enter and a leave of its own.
  let depth = 0;
  const setDepth = (next: number): void => {
    depth = Math.max(next, 0);
    opener.isHovering.value = depth > 0;
  };
  listen("dragenter", (event) => carriesFiles(event) && setDepth(depth + 1));
  listen("dragleave", (event) => carriesFiles(event) && setDepth(depth - 1));
  listen("dragover", (event) => carriesFiles(event) && event.preventDefault());
  listen("drop", (event) => {
    setDepth(0);
    if (!carriesFiles(event)) return;
    event.preventDefault();
    opener.openFiles(event.dataTransfer?.files);
  });
  listen("paste", (event) => onPaste(opener, event));
}
