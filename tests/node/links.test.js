// Every link in the README and the docs leads to a file of the checkout, and to a heading that it has.

import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../scripts/programs.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const withoutFences = (text) => text.replace(/^```.*?^```/gms, "");

/** The targets of inline links, images and link definitions, but for those with a scheme. */
function localTargets(text) {
  const prose = withoutFences(text).replace(/`[^`\n]*`/g, "");
  const found = prose.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: *(\S+)/gm);
  return [...found].map((match) => match[1] ?? match[2]).filter((target) => !/^\w+:/.test(target));
}

/** The anchors that GitHub gives a page's headings. A repeated one gets a number. */
function anchors(text) {
  const plain = [...withoutFences(text).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return plain.map((anchor, index) => {
    const earlier = plain.slice(0, index).filter((other) => other === anchor).length;
    return earlier > 0 ? `${anchor}-${earlier}` : anchor;
  });
}

function brokenLinks(page, text) {
  return localTargets(text).filter((target) => {
    const [file, anchor] = target.split("#").map(decodeURIComponent);
    const path = file ? join(dirname(page), file) : page;
    if (relative(ROOT, join(ROOT, path)).startsWith("..")) return true;
    if (!existsSync(join(ROOT, path))) return true;
    return anchor !== undefined && !anchors(file ? read(path) : text).includes(anchor);
  });
}

test("no link in the README or the docs is broken", () => {
  const docs = readdirSync(join(ROOT, "docs"), { recursive: true });
  const pages = docs.filter((name) => name.endsWith(".md")).map((name) => join("docs", name));
  const faults = ["README.md", "CHANGELOG.md", ...pages].flatMap((page) =>
    brokenLinks(page, read(page)).map((target) => `${page}: ${target}`),
  );
  assert.deepEqual(faults, []);
});

test("a missing file or heading is found, and a sound link is not", () => {
  const sound = ["../README.md", "../src", "method.md#limits", "#what-x-means", "#what-x-means-1"];
  const broken = ["../src/gone.rs", "method.md#gone", "#limits", "#in-code", "../.."];
  const links = [...sound, ...broken].map((target) => `[\`text\`](${target})`).join("\n");
  const text = `# What "x" means\n## What \`x\` means\n\`\`\`\n# In code\n[a](b)\n\`\`\`\n${links}`;
  assert.deepEqual(brokenLinks("docs/cli.md", text), broken);
});
