// The hash of the sources that pkg/ is built from, by which a stale pkg/ is told.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Where pkg/ keeps the hash, relative to a checkout. */
export const STAMP_FILE = "pkg/sources.sha256";

/** The command line is not in the wasm, so a change to it leaves pkg/ fresh. */
const NATIVE_ONLY = /^src\/(main\.rs$|cli\/)/;

/**
 * @param {string} root A checkout.
 * @returns {string}
 */
export function hashSources(root) {
  const rust = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" })
    .map((name) => `src/${name.replaceAll("\\", "/")}`)
    .filter((name) => name.endsWith(".rs") && !NATIVE_ONLY.test(name));
  const hash = createHash("sha256");
  for (const name of ["Cargo.lock", "Cargo.toml", ...rust.sort()]) {
    const bytes = readFileSync(join(root, name));
    hash.update(`${name}\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest("hex");
}
