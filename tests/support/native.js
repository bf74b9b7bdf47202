import { output } from "../../scripts/programs.js";

const BUILDS = {
  // The program that `cargo test` builds. Under any other features, the crate would compile again.
  dev: ["test", "--no-run", "--all-features", "--test", "cli"],
  release: ["build", "--release", "--bin", "mwt"],
};

/**
 * Builds the command line, if it is not built yet.
 * @param {"dev" | "release"} profile
 * @returns {string} The program's path.
 */
export function buildNative(profile) {
  const messages = output("cargo", [...BUILDS[profile], "--locked", "--message-format=json"]);
  return messages
    .split("\n")
    .map((line) => JSON.parse(line))
    .find(({ target, executable }) => executable && target.kind.includes("bin")).executable;
}
