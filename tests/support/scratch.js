import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** @returns {string} An empty folder outside the checkout, removed when the process ends. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "mwt-lab-")));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
