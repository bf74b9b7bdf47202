// The order of src/ and www/, as docs/architecture.md gives it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { ROOT } from "../../scripts/programs.js";
import { pageFaults, readSources, rustCircles, rustFaults } from "../support/imports.js";

// biome-ignore format: a list to read in order
const CRATE = [
  "support", "geometry", "reduce", "dp", "lp", "model", "cuts", "search", "run",
  "learner", "theory", "proof", "io", "api", "wasm", "cli",
];
// biome-ignore format: a list to read in order
const PAGE = [
  "base", "families", "draw", "client", "state", "run", "explain", "picture", "lab",
  "ui", "canvas", "panels", "dock", "features", "worker", "figure", "app",
];

const [crate, page] = [readSources(ROOT, "src"), readSources(ROOT, "www")];

/** The sources with a line more in each of these files, which may be new. */
function spoil(sources, lines) {
  const added = Object.entries(lines).map(([path, line]) => [
    path,
    `${sources.get(path) ?? ""}${line}\n`,
  ]);
  return new Map([...sources, ...added]);
}

test("each module of the crate imports only from those before it", () => {
  assert.deepEqual(rustFaults(crate, CRATE), []);
});

for (const folder of ["src/io/read", "src/search"]) {
  test(`the files of ${folder} import each other in no circle`, () => {
    assert.deepEqual(rustCircles(crate, folder), []);
  });
}

test("every way to close a circle of Rust files is found", () => {
  const [top, a, b] = ["mod", "a", "deep/b"].map((name) => `src/new/${name}.rs`);
  const start = { [top]: "pub use a::A;", [a]: "use super::deep::b::B;" };
  for (const [line, circle] of [
    ["use super::super::a::A;", [a, b, a]],
    ["use crate::new::{other::{C, D}, a::{self, A}};", [top, a, b, top]],
    ["use crate::{\n new::a,\n};", [a, b, a]],
    ["fn f() { crate::new::a::f() }", [a, b, a]],
    ["use crate::new::A;", [top, a, b, top]],
    ["use crate::new::*;", [top, a, b, top]],
  ]) {
    const [found] = rustCircles(spoil(crate, { ...start, [b]: line }), "src/new");
    assert.equal(found, circle.join(" → "), line);
  }
});

test("the page imports only from earlier layers, and in no circle", () => {
  assert.deepEqual(pageFaults(page, PAGE), []);
});

/** Uses of the browser's storage and address, outside comments, strings and properties. */
function browserUses(sources) {
  const names = "localStorage|sessionStorage|indexedDB|location|history";
  const use = new RegExp(`(?<![\\w.#-])(?:(?:window|globalThis|self|document)\\.)?(${names})\\b`);
  const listener = /"(hashchange|popstate|idb-keyval)"|Listener\("(storage)"/;
  const words = /\/\/.*|\/\*[\s\S]*?\*\/|"[^"\n]*"|`[^`$]*`|>[^<>{};=]*</g;
  return [...sources].flatMap(([path, text]) => {
    const found = text.replace(words, "").match(use) ?? text.match(listener);
    return found && !path.startsWith("www/app/") ? [`${path} uses ${found[1] ?? found[2]}`] : [];
  });
}

test("only the app touches storage and the address", () => {
  assert.deepEqual(browserUses(page), []);
  for (const [line, name] of [
    ['localStorage.getItem("a");', "localStorage"],
    ["const { hash } = window.location;", "location"],
    ["history.back();", "history"],
    ['addEventListener("hashchange", read);', "hashchange"],
    ['addEventListener("storage", read);', "storage"],
    ['import { get } from "idb-keyval";', "idb-keyval"],
  ]) {
    const spoilt = spoil(page, { "www/features/a/b.ts": line });
    assert.deepEqual(browserUses(spoilt), [`www/features/a/b.ts uses ${name}`]);
  }
});

test("every way to break the crate's order is found", () => {
  for (const [path, line, fault] of [
    ["src/lp/new.rs", "use crate::cuts::Cut;", "imports cuts"],
    ["src/lp/new.rs", "use crate::{\n dp::{io, wasm},\n search::Node,\n};", "imports search"],
    ["src/lp/new.rs", "fn f() { crate::io::read() }", "imports io"],
    ["src/lp/new.rs", "use super::super::model::Model;", "imports model"],
    ["src/lp/mod.rs", "use super::model;", "imports model"],
    ["src/lp/new.rs", "use crate::Options;", "takes Options from the crate's root"],
    ["src/lp/new.rs", "use crate::*;", "takes * from the crate's root"],
    ["src/loose.rs", "", "is in no layer"],
  ]) {
    assert.deepEqual(rustFaults(spoil(crate, { [path]: line }), CRATE), [`${path} ${fault}`]);
  }
});

test("every way to break the page's order is found", () => {
  const [a, b] = ["www/features/a", "www/features/b"];
  for (const [lines, fault] of [
    [
      { "www/base/a.ts": 'import type { B } from "../ui/b.ts";', "www/ui/b.ts": "" },
      "www/base/a.ts imports www/ui/b.ts",
    ],
    [
      { "www/base/a.ts": 'await import("../ui/b.ts");', "www/ui/b.ts": "" },
      "www/base/a.ts imports www/ui/b.ts",
    ],
    [
      { "www/ui/a.ts": 'export * from "./b.ts";', "www/ui/b.ts": 'import "./a.ts";' },
      "www/ui/a.ts → www/ui/b.ts → www/ui/a.ts",
    ],
    [
      { [`${a}/x.ts`]: 'import "../b/x.ts";', [`${b}/x.ts`]: "" },
      `${a}/x.ts reaches into ${b}/x.ts`,
    ],
    [
      {
        [`${a}/x.ts`]: 'import "../b/index.ts";',
        [`${b}/x.ts`]: 'import "../a/index.ts";',
        [`${a}/index.ts`]: "",
        [`${b}/index.ts`]: "",
      },
      `${a} → ${b} → ${a}`,
    ],
    [{ "www/loose.ts": "" }, "www/loose.ts is in no layer"],
  ]) {
    assert.deepEqual(pageFaults(spoil(page, lines), PAGE), [fault]);
  }
});
