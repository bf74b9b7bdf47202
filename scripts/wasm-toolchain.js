// Finds a Rust toolchain that builds for WebAssembly, and the wasm-bindgen that matches the crate.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { onPath, probe, ROOT, run } from "./programs.js";

export const TARGET = "wasm32-unknown-unknown";

/** @typedef {{ cargo: string, rustc: string, args: string[], env: NodeJS.ProcessEnv }} Toolchain */

/** @returns {Toolchain | undefined} The Rust on PATH, if it has the target's standard library. */
function installedTarget() {
  const library = probe("rustc", ["--print", "target-libdir", "--target", TARGET]);
  if (!library || !existsSync(library)) return undefined;
  return { cargo: "cargo", rustc: "rustc", args: [], env: {} };
}

/** @returns {Toolchain | undefined} Debian's Rust, which builds that library from its source. */
function debianSource() {
  const [cargo, rustc] = ["/usr/bin/cargo", "/usr/bin/rustc"];
  if (![cargo, rustc, "/usr/lib/rustlib/src/rust/library"].every(existsSync)) return undefined;
  const linkers = readdirSync("/usr/bin").filter((name) => name.startsWith("wasm-ld"));
  const linker = linkers.sort().at(-1);
  if (!linker) return undefined;
  return {
    cargo,
    rustc,
    args: ["-Zbuild-std=std,panic_abort"],
    env: { RUSTC: rustc, RUSTC_BOOTSTRAP: "1", CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker },
  };
}

/** @returns {Toolchain} */
export function findToolchain() {
  const toolchain = installedTarget() ?? debianSource();
  if (toolchain) return toolchain;
  throw new Error(
    `No Rust here builds for WebAssembly. Run\n  rustup target add ${TARGET}\nor, on Debian 12,\n` +
      "  sudo apt-get install --no-install-recommends " +
      "rustc-web cargo-web rust-web-src rust-web-llvm lld-22",
  );
}

/** @returns {string} The wasm-bindgen of Cargo.lock's version, installed under target/ if need be. */
export function findBindgen() {
  const lock = readFileSync(join(ROOT, "Cargo.lock"), "utf8");
  const version = lock.match(/name = "wasm-bindgen"\s+version = "(.+)"/)?.[1];
  if (!version) throw new Error("Cargo.lock does not name wasm-bindgen.");
  const tools = join(ROOT, "target", "tools");
  const own = join(tools, "bin", "wasm-bindgen");
  const found = [onPath("wasm-bindgen"), own].find(
    (program) => program && probe(program, ["--version"])?.split(" ")[1] === version,
  );
  if (found) return found;
  const crate = `wasm-bindgen-cli@${version}`;
  run("cargo", ["install", crate, "--bin", "wasm-bindgen", "--root", tools, "--force"]);
  return own;
}
