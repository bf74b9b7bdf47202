import { solve } from "../../npm/index.js";
import { loadWasm } from "../../npm/load.js";
import {
  alert,
  downloaded,
  fixture,
  listed,
  openFile,
  paste,
  scattered,
  shared,
  TRIANGLE,
} from "./exchange.ts";
import { edgeName, expect, findRound, type Lab, runOf, sample, test } from "./lab.ts";

const wasm = await loadWasm();
const run = await runOf(sample.points, sample.settings);
const [round, index] = findRound(
  run,
  ({ round, x }) => round > 1 && x.some(([, , value]) => value < 0.99),
);

/** Follows a link as a new visit, not as a change of the address's end. */
async function visit(lab: Lab, address: string) {
  await lab.page.goto("about:blank");
  await lab.page.goto(address);
}

test("a link brings back the learner's move and the step, bit for bit", async ({ lab, page }) => {
  const [half] = round.x.filter(([, , value]) => value < 0.99);
  await lab.goTo(index);
  await lab.useTool("Your move");
  await lab.press("Branch");
  await lab.click(await lab.placeOn(half, round.x));
  await lab.expectBranch();
  const [link, title] = [await shared(lab), await lab.title.innerText()];
  expect(link).toMatch(/#v4\.[0-9A-Za-z]{20,220}$/);
  await lab.press("Clear");
  await visit(lab, link);
  await expect(lab.title).toHaveText(title);
  await lab.expectAt(index + 1);
  await expect(alert(lab)).toBeEmpty();
  expect(await shared(lab)).toBe(link);
  await lab.press("Step");
  await expect(page).not.toHaveURL(/#/);
});

test("the link is copied to the clipboard, and opens when pasted", async ({
  lab,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openFile(lab, "exact.txt", scattered(30));
  await lab.press("Share");
  await lab.press("Copy link");
  await expect(lab.button("Copied")).toBeVisible();
  await lab.expectAccessible();
  await lab.press("Close");
  await lab.press("Clear");
  await page.keyboard.press("ControlOrMeta+v");
  await expect(alert(lab)).toContainText("from the pasted text");
  expect(await listed(lab)).toBe(scattered(30));
});

test("a cut or altered link says so, and opens nothing", async ({ lab }) => {
  const before = await listed(lab);
  const code = new URL(await fixture("link-v1.txt")).hash;
  for (const damaged of [
    code.slice(0, -1),
    "#v1",
    code.replace("g3E", "g3F"),
    code.replace("v1", "w1"),
  ]) {
    await visit(lab, `./${damaged}`);
    await expect(alert(lab)).toContainText("The link is cut off or was altered");
    expect(await listed(lab)).toBe(before);
  }
});

for (const version of [1, 2, 3, 4]) {
  test(`version ${version} links and files open`, { tag: "@quick" }, async ({ lab, page }) => {
    const expected = `-1.25 1e-300\n4.5 ${0.1 + 0.2}\n3 ${16 / 3}\n0 ${5 + 1e-15}\n`;
    const expectItsWork = async () => {
      await expect.poll(() => listed(lab)).toBe(expected);
      await expect(page.locator(".legend")).toContainText("required");
    };
    await paste(lab, await fixture(`link-v${version}.txt`));
    await expectItsWork();
    await lab.press("Clear");
    await lab.page
      .locator("input[type=file]")
      .setInputFiles(`tests/fixtures/saved-v${version}.mwt`);
    await expectItsWork();
  });
}

test("a link from another solver opens at the nearest step, and names a lost move", async ({
  lab,
}) => {
  const theirs = await runOf(sample.points, { method: "paper", cuts_per_round: 1 });
  const [wanted, at] = findRound(theirs, ({ round }) => round === 4);
  const position = {
    at: { index: 1, kind: "round", bound: wanted.bound * (1 - 1e-12), digest: 0 },
  };
  const moves = [{ step: 2, action: { branch: [0, 1] } }];
  const state = { settings: { method: "paper", cuts_per_round: 1 }, moves, position };
  await visit(lab, `./#${wasm.writeWork(sample.points, state, false)}`);
  await expect(alert(lab)).toContainText("nearest");
  await expect(alert(lab)).toContainText(`the branch on ${edgeName([0, 1])}`);
  await lab.expectAt(at);
});

test("a set too large for a link is saved as a file, which opens bit for bit", async ({
  lab,
  page,
}) => {
  await openFile(lab, "large.txt", scattered(1000));
  await lab.finish();
  await lab.press("Share");
  await expect(page.getByRole("dialog")).toContainText("too many for a link");
  const saved = await downloaded(lab, "Save as a file");
  await lab.press("Close");
  await lab.press("Clear");
  await openFile(lab, "work.mwt", saved);
  expect(await listed(lab)).toBe(scattered(1000));
  expect(await downloaded(lab, "File", "Save work")).toEqual(saved);
});

test("edits and the step survive a reload", async ({ lab, page }) => {
  await lab.draw([
    [60, 60],
    [220, 70],
    [200, 200],
    [50, 190],
    [120, 120],
  ]);
  await lab.goTo(1);
  const link = await shared(lab);
  await page.reload();
  await lab.drawn();
  expect(await shared(lab)).toBe(link);
});

test("own work outlives links, examples and reloads", async ({ lab, page }) => {
  const link = await shared(lab);
  await openFile(lab, "mine.txt", TRIANGLE);
  await visit(lab, link);
  await expect.poll(() => shared(lab)).toBe(link);
  await lab.generate("Uniform", 12);
  await page.reload();
  await lab.press("Undo");
  expect(await listed(lab)).toBe(TRIANGLE);
});

test("a large set survives a reload", async ({ lab, page }) => {
  await openFile(lab, "large.txt", scattered(6000));
  const weight = await lab.finish();
  await page.reload();
  expect(await lab.finish()).toBe(weight);
});

test("version 1 of kept work opens, and rubbish does no harm", async ({
  firstVisit: lab,
  page,
}) => {
  const before = await listed(lab);
  const store = async (entries: object) => {
    await page.evaluate((entries) => {
      for (const [key, value] of Object.entries(entries))
        sessionStorage.setItem(key, JSON.stringify(value));
    }, entries);
    await page.reload();
  };
  const rubbish = [
    null,
    { points: "?", settings: {}, moves: [], step: 0 },
    {
      points: "A".repeat(64),
      shapes: { polygons: [[[0, 1, 9]]] },
      settings: {},
      moves: [],
      step: 0,
    },
    { points: 7, settings: {}, moves: [], step: 0 },
  ];
  await store({ "mwt-lab:work:1": rubbish, "mwt-lab:preferences:1": "dark" });
  await expect.poll(() => listed(lab)).toBe(before);

  await store(JSON.parse(await fixture("storage-v1.json")));
  expect(await listed(lab)).toBe("-4 0\n0 -3\n4 0\n0 3\n");
  await lab.expectAt(1);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await lab.press("Undo");
  expect(await listed(lab)).toBe(TRIANGLE);
});

for (const fault of ["blocked", "full"]) {
  test(`the page works when storage is ${fault}`, async ({ lab, page }) => {
    await page.addInitScript((fault) => {
      const refuse = () => {
        throw new DOMException(fault);
      };
      Storage.prototype.setItem = refuse;
      if (fault === "full") return;
      for (const name of ["localStorage", "sessionStorage", "indexedDB"])
        Object.defineProperty(window, name, { get: refuse });
    }, fault);
    await page.reload();
    await lab.draw([
      [50, 50],
      [80, 50],
      [50, 90],
    ]);
    await expect(alert(lab)).toContainText("a reload would lose this work");
    expect(await lab.finish()).toBe(120);
  });
}

test("version 1 work that relied on the default method opens under the paper's, with its move", async ({
  firstVisit: lab,
  page,
}) => {
  const expectItsStep = async () => {
    await lab.expectBranch([0, 4]);
    await expect(lab.side).toContainText("You chose to branch");
    await lab.expectAt(8);
    await lab.expectSetting("Method", "paper");
    await expect(alert(lab)).not.toContainText(/nearest|No round/);
  };
  // Another tab has kept newer work, which must not hide this tab's own.
  await page.evaluate(
    ([own, other]) => {
      sessionStorage.setItem("mwt-lab:work:1", JSON.stringify(JSON.parse(own)["mwt-lab:work:1"]));
      localStorage.setItem("mwt-lab:work:2", JSON.stringify(JSON.parse(other)["mwt-lab:work:2"]));
    },
    [await fixture("storage-default-v1.json"), await fixture("storage-v2.json")],
  );
  await page.reload();
  await expectItsStep();
  await lab.press("Step");
  await lab.press("Back");
  await page.reload();
  await expectItsStep();

  await lab.press("Clear");
  await lab.expectSetting("Method", "guided");
  await page.locator("input[type=file]").setInputFiles("tests/fixtures/saved-default-v1.mwt");
  await expectItsStep();
  await lab.press("Clear");
  await visit(lab, `./#${(await fixture("link-default-v1.txt")).trim()}`);
  await expectItsStep();
});

test("version 2 of kept work opens under the guided method, at its round", async ({
  firstVisit: lab,
  page,
}) => {
  await page.evaluate(
    (text) => {
      sessionStorage.setItem("mwt-lab:work:2", JSON.stringify(JSON.parse(text)["mwt-lab:work:2"]));
    },
    await fixture("storage-v2.json"),
  );
  await page.reload();
  await lab.expectRound(2);
  await lab.expectSetting("Method", "guided");
});

async function keep(lab: Lab, key: string, entries: unknown) {
  await lab.page.evaluate(
    ([key, text]) => {
      for (const area of [localStorage, sessionStorage]) area.clear();
      sessionStorage.setItem(key, text);
    },
    [key, JSON.stringify(entries)],
  );
  await lab.page.reload();
}

test("version 3 of kept work opens with its shapes and its defaults", async ({ lab }) => {
  const key = "mwt-lab:work:3";
  await keep(lab, key, JSON.parse(await fixture("storage-v3.json"))[key]);
  await expect(lab.status).toContainText("Optimal");
  await expect(lab.side).toContainText("One point lies outside");
  await lab.goTo(0);
  await expect(lab.side).toContainText(/has 17 edges.* 8 of them required/);
  await lab.expectSetting("Method", "paper");
  await lab.expectSetting("Cuts per round", "2");
  await lab.expectSetting("Node order", "depth-first");
});

test("version 4 of kept work opens with its move", async ({ lab }) => {
  const key = "mwt-lab:work:4";
  await keep(lab, key, JSON.parse(await fixture("storage-v4.json"))[key]);
  await expect(lab.side).toContainText("You chose to branch");
  await lab.expectSetting("Method", "paper");
});

test("a face of an earlier release opens as a polygon, with its hole and loose edge", async ({
  lab,
}) => {
  const corners = [0, 0, 9, 0, 9, 9, 5, 7, 0, 9, 2, 2, 3, 4, 4, 2, 7, 2, 7, 5];
  const points = Buffer.from(Float64Array.from(corners).buffer).toString("base64");
  const boundary = [0, 1, 1, 8, 8, 1, 1, 2, 2, 3, 3, 4, 4, 0, 5, 6, 6, 7, 7, 5, 9, 9];
  await keep(lab, "mwt-lab:work:3", [{ points, boundary, settings: {}, moves: [], step: "end" }]);
  const shapes = {
    polygons: [
      [
        [0, 1, 2, 3, 4],
        [5, 6, 7],
      ],
    ],
    segments: [[1, 8]],
  };
  const pairs = corners.flatMap((x, at) => (at % 2 ? [] : [[x, corners[at + 1]]]));
  expect(await lab.finish()).toBeCloseTo((await solve({ points: pairs, ...shapes })).weight, 3);
});

// The release that wrote these links took that many steps on them.
for (const [count, method, quota, steps] of [
  [100, "guided", "5", 22],
  [200, "fast", "100", 7],
] as const) {
  test(`version 2 work of ${count} points keeps its run`, async ({ lab }) => {
    const expectItsRun = async () => {
      await expect(lab.status).toContainText("Optimal");
      await lab.expectSteps(steps);
      await lab.expectSetting("Method", method);
      await lab.expectSetting("Cuts per round", quota);
    };
    const { hash } = new URL(await fixture(`link-default-${count}-v2.txt`));
    const points = Buffer.from(wasm.readLink(hash.slice(1)).points.buffer).toString("base64");
    await keep(lab, "mwt-lab:work:2", [
      { points, settings: {}, moves: [], step: "end", isOwn: true },
    ]);
    await expectItsRun();
    await lab.press("Clear");
    await visit(lab, `./${hash}`);
    await expectItsRun();
  });
}
