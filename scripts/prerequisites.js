// What the checks need beyond npm's packages: installs it, or names the command that does.

import { findChromium, findFirefox } from "./browsers.js";
import { onPath, probe, run } from "./programs.js";

/** @returns {void} */
export function requireRust() {
  if (!onPath("cargo")) {
    throw new Error(
      "Rust is missing. Install it with\n" +
        "  curl --proto '=https' --tlsv1.2 -sSf https://sh.rustup.rs | sh",
    );
  }
  for (const [command, component] of [
    ["fmt", "rustfmt"],
    ["clippy", "clippy"],
  ]) {
    if (!probe("cargo", [command, "--version"])) run("rustup", ["component", "add", component]);
  }
}

/** @returns {void} */
export function requireBrowsers() {
  const missing = [
    ...(findChromium() ? [] : ["chromium", "chromium-headless-shell"]),
    ...(findFirefox() ? [] : ["firefox-esr"]),
  ];
  if (missing.length === 0) return;
  const install = ["install", "--yes", "--no-install-recommends", ...missing];
  if (!onPath("apt-get") || process.getuid?.() !== 0) {
    throw new Error(
      `The browser tests need ${missing.join(", ")}. On Debian, run\n` +
        `  sudo apt-get ${install.join(" ")}\n` +
        "Elsewhere, install Chrome and Firefox, or name their programs in CHROMIUM and FIREFOX.",
    );
  }
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  run("apt-get", ["update"], { env });
  run("apt-get", install, { env });
}
