import { cpSync } from "node:fs";
import { join, relative } from "node:path";
import { output, ROOT } from "../../scripts/programs.js";
import { scratchFolder } from "../support/scratch.js";

const NOT_SOURCE = [".git", "dist", "node_modules", "target"];

/** @returns {string} A new git repository that holds the checkout as it is now, with nothing built. */
export function snapshot() {
  const cwd = join(scratchFolder(), "mwt-lab");
  cpSync(ROOT, cwd, {
    recursive: true,
    filter: (path) => !NOT_SOURCE.includes(relative(ROOT, path)),
  });
  const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"];
  output("git", ["init"], { cwd });
  output("git", ["add", "--all"], { cwd });
  output("git", [...settings.flatMap((pair) => ["-c", pair]), "commit", "-m", "Snapshot"], { cwd });
  return cwd;
}
