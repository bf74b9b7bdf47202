// The hash of the sources that pkg/ is built from, by which a stale pkg/ is told.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Where pkg/ keeps the hash, relative to a checkout. */
export const STAMP_FILE = "pkg/sources.sha256";

/** Neither the command line nor a test is in the wasm, so a change to them leaves pkg/ fresh. */
const NATIVE_ONLY = /^src\/(main\.rs$|cli\/)/;
const TEST_CODE = /^src\/testing\/|\/tests(\.rs$|\/)/;
const TEST_MODULE = /\n+#\[cfg\(test\)\]\n(pub(\(\w+\))? )?mod (tests|testing);(?=\n)/g;

/**
 * The Rust that goes into the wasm, by file. It leaves out the declarations of test modules, so
 * that a file's first test changes nothing either.
 * @param {string} root A checkout.
 * @returns {[name: string, code: string][]}
 */
export function wasmSources(root) {
  return readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" })
    .map((name) => `src/${name.replaceAll("\\", "/")}`)
    .filter((name) => name.endsWith(".rs") && !NATIVE_ONLY.test(name) && !TEST_CODE.test(name))
    .sort()
    .map((name) => [name, readFileSync(join(root, name), "utf8").replace(TEST_MODULE, "")]);
}

/**
 * @param {string} root A checkout.
 * @returns {string}
 */
export function hashSources(root) {
  const manifests = ["Cargo.lock", "Cargo.toml"].map((name) => [
    name,
    readFileSync(join(root, name), "utf8"),
  ]);
  const hash = createHash("sha256");
  for (const [name, text] of [...manifests, ...wasmSources(root)])
    hash.update(`${name}\0${text}\0`);
  return hash.digest("hex");
}
