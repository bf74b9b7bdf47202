import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { output, ROOT } from "../../scripts/programs.js";
import { caseNamed, sameWeight } from "../support/cases.js";
import { scratchFolder } from "../support/scratch.js";
import { snapshot } from "./snapshot.js";

const repository = snapshot();

/** @param {string[]} source */
function installAndSolve(source) {
  const cwd = scratchFolder();
  // A debug build in the checkout's target folder reuses the dependencies that the tests compiled.
  const quickly = ["--debug", "--locked", "--target-dir", join(ROOT, "target")];
  const env = { ...process.env, CARGO_INCREMENTAL: "0", CARGO_PROFILE_DEV_OPT_LEVEL: "0" };
  output("cargo", ["install", ...source, "--root", cwd, ...quickly], { cwd, env });
  assert.deepEqual(readdirSync(join(cwd, "bin")), ["mwt"]);
  const { path, weight } = caseNamed("uniform-50");
  const solution = JSON.parse(output(join(cwd, "bin", "mwt"), ["solve", path, "--json"], { cwd }));
  assert.equal(solution.status, "optimal");
  assert.ok(sameWeight(solution.weight, weight));
}

test("cargo install from cargo package's output gives a working mwt", () => {
  const cwd = scratchFolder();
  output("cargo", ["package", "--locked", "--no-verify", "--target-dir", cwd], { cwd: repository });
  const [crate] = readdirSync(join(cwd, "package")).filter((name) => name.endsWith(".crate"));
  // With the archive's own old dates, cargo would take an earlier run's build for this one.
  output("tar", ["-xzmf", join("package", crate)], { cwd });
  installAndSolve(["--path", join(cwd, crate.replace(/\.crate$/, ""))]);
});

test("cargo install from a git URL gives a working mwt", () => {
  installAndSolve(["--git", pathToFileURL(repository).href]);
});

test("without its default features, the library needs neither clap nor wasm-bindgen", () => {
  const bare = ["--locked", "--no-default-features", "--features", "geo-types"];
  const tree = (flags) => output("cargo", ["tree", "--edges", "normal,build", ...flags]);
  assert.match(tree(["--locked"]), /clap[\s\S]*wasm-bindgen/);
  assert.doesNotMatch(tree(bare), /clap|wasm-bindgen/);
  const env = { ...process.env, CARGO_PROFILE_DEV_OPT_LEVEL: "0" };
  const printed = output("cargo", ["run", "--example", "rounds", ...bare], { env });
  assert.match(printed, /^round 1: .* fractional edges\n {2}x\[[\s\S]*\nOptimal: /);
});
