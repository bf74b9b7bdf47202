import { notify } from "./notice.ts";

/** A part of the page that the first screen can do without. Nothing, and a notice, if it does not come. */
export function fetchPart<Part>(name: string, part: Promise<Part>): Promise<Part | undefined> {
  return part.catch(() => {
    notify(`${name} could not be loaded. Check the connection, and reload the page.`, "error");
    return undefined;
  });
}
