import type { Choices, FileOutcome, GridOutcome } from "../../base/types.ts";
import { invoke, inWorker } from "../../client/job.ts";
import type { Problem } from "../../state/document.ts";

/** Something to read, with the user's answers so far. `name` is what messages call it. */
export type Source = {
  name: string;
  content: Blob;
  choices?: Choices;
  /** The work whose list of points this is. Its settings and shapes stay. */
  edits?: Problem;
};

/** UTF-8, or UTF-16 after its byte-order mark, which `Blob.text` does not heed. */
export function textOf(content: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve(reader.result as string);
    reader.onerror = (): void => reject(reader.error);
    reader.readAsText(content);
  });
}

export function read({ name, content, choices = {} }: Source): Promise<FileOutcome> {
  return inWorker(async (remote) => {
    await invoke(remote, "checkFileSize", content.size);
    return invoke(remote, "readFile", await textOf(content), choices, name);
  });
}

export function readGrid({ name, content, choices = {} }: Source): Promise<GridOutcome> {
  return inWorker(async (remote) =>
    invoke(remote, "readGrid", await textOf(content), choices, name),
  );
}
