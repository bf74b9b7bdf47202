import { download } from "./download.ts";
import { notice, notify } from "./notice.ts";

/** Work that takes less than this needs no word. */
const QUICK_MS = 400;

/** Says `text` if the job takes a while, until it ends. */
export async function announcing<Result>(text: string, job: Promise<Result>): Promise<Result> {
  const timer = setTimeout(() => notify(text), QUICK_MS);
  try {
    return await job;
  } finally {
    clearTimeout(timer);
    if (notice.peek()?.text === text) notice.value = undefined;
  }
}

/** Hands the file to the browser once it is made, or says why it could not be. */
export async function deliver(name: string, content: Promise<Blob>): Promise<void> {
  try {
    download(name, await announcing(`Writing ${name}…`, content), "application/octet-stream");
  } catch (error) {
    notify(`${name} could not be written. ${(error as Error).message}`, "error");
  }
}
