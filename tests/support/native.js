import { output } from "../../scripts/programs.js";

/**
 * Builds the command line, if it is not built yet.
 * @param {"dev" | "release"} profile
 * @returns {string} The program's path.
 */
export function buildNative(profile) {
  const args = ["build", "--locked", "--bin", "mwt", "--profile", profile, "--message-format=json"];
  const messages = output("cargo", args).split("\n");
  return messages.map((line) => JSON.parse(line).executable).findLast(Boolean);
}
