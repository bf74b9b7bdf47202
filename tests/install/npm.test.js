import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { copyFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { build } from "vite";
import { output, ROOT, runTool } from "../../scripts/programs.js";
import { readSite } from "../../scripts/serve.js";
import { caseNamed, readPoints, sameWeight } from "../support/cases.js";
import { withChromium } from "../support/chromium.js";
import { scratchFolder } from "../support/scratch.js";
import { checkFigures } from "./figures.js";
import { checkMainPath } from "./main-path.js";
import { snapshot } from "./snapshot.js";

/** A user's environment, in which every Rust program fails. */
function withoutRust() {
  const shims = scratchFolder();
  for (const name of ["cargo", "rustc", "rustup", "wasm-bindgen"]) {
    writeFileSync(join(shims, name), "#!/bin/sh\nexit 127\n", { mode: 0o755 });
  }
  // `npm test` puts the checkout's own tools on PATH, and its folder in npm's settings.
  const path =
    process.env.PATH?.split(delimiter).filter((at) => !at.includes("node_modules")) ?? [];
  const { npm_config_local_prefix, ...inherited } = process.env;
  return {
    ...inherited,
    PATH: [shims, ...path].join(delimiter),
    npm_config_prefer_offline: "true",
  };
}

const env = withoutRust();
const repository = snapshot();

/**
 * Runs a command that serves the page, and walks the page at the address that it prints.
 * @param {string} cwd
 * @param {string[]} command
 */
async function checkServer(cwd, [program, ...args]) {
  // npm does not pass a signal on to its script, so the whole process group is ended.
  const child = spawn(program, args, { cwd, env, detached: true });
  let printed = "";
  const address = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        printed += chunk;
        const match = printed.match(/http:\/\/127\.0\.0\.1:\d+\//);
        if (match) resolve(match[0]);
      });
    }
    child.on("error", reject).on("close", () => reject(new Error(printed)));
  });
  try {
    await checkMainPath("Chromium", address);
  } finally {
    process.kill(-Number(child.pid));
  }
}

/**
 * Installs the package in a new project, and uses its API and its program.
 * @param {string} source
 */
async function checkInstall(source) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "package.json"), '{ "private": true }');
  output("npm", ["install", source], { cwd, env });
  const { path, weight } = caseNamed("uniform-50");
  const script = `import { solve } from "mwt-lab";
    console.log((await solve(${JSON.stringify(readPoints(path))})).weight);`;
  const printed = output(process.execPath, ["--input-type=module", "-e", script], { cwd, env });
  assert.ok(sameWeight(Number(printed), weight), printed);
  await checkServer(cwd, ["npx", "--no", "--", "mwt-lab", "--port", "0"]);
  return cwd;
}

test("npm start serves the page from a new clone, with Node alone", () =>
  checkServer(repository, ["npm", "start", "--", "--port", "0"]));

test("the package works from a git URL", async () => {
  await checkInstall(`git+${pathToFileURL(repository)}`);
});

test("the package works from npm pack's output", async (t) => {
  const [{ filename }] = JSON.parse(output("npm", ["pack", "--json"], { cwd: repository, env }));
  const cwd = await checkInstall(join(repository, filename));
  copyFileSync(join(ROOT, "tests/install/fixtures/consumer.mts"), join(cwd, "consumer.mts"));

  await t.test("its types check in a strict project with no DOM library", () => {
    const flags = ["--strict", "--noEmit", "--module", "nodenext", "--lib", "es2020"];
    runTool("typescript", "tsc", [...flags, "consumer.mts"], { cwd });
  });

  await t.test("its figure works in a plain page and a bundled one", (t) => checkFigures(t, cwd));

  await t.test("it solves in a bundled page", async () => {
    const script = `import { describe } from "./consumer.mts";
      describe().then((text) => { document.body.innerHTML = "<output>" + text + "</output>"; });`;
    writeFileSync(
      join(cwd, "index.html"),
      `<!doctype html><script type="module">${script}</script>`,
    );
    await build({ root: cwd, configFile: false, logLevel: "error" });
    const text = await withChromium(readSite(join(cwd, "dist")), async (page, address) => {
      await page.goto(address);
      return page.locator("output").textContent();
    });
    assert.equal(text, "optimal 26 5 5");
  });
});
