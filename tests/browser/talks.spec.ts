// Talks: making, presenting, tasks, exports, and the three forms in which they are stored.

import { gzipSync } from "node:zlib";
import { extractText, getDocumentProxy } from "unpdf";
import { loadWasm } from "../../npm/load.js";
import { decode, encode } from "../../www/features/talk/code.ts";
import { alert, downloaded, fixture, listed, paste, pick } from "./exchange.ts";
import { edgeName, expect, findRound, type Lab, runOf, sample, test } from "./lab.ts";
import { atPin, freshProfile, guide, linkIn, openPins, pinAs, startMaking } from "./talking.ts";

const wasm = await loadWasm();
const run = await runOf(sample.points, sample.settings);
const [pentagon, halves] = findRound(run, ({ round }) => round === 1);

const FILE = await fixture("talk-v1.mwt-talk");
const CODE = FILE.split("\n")[1];
const stored = await decode("talk", CODE);

const TITLE = "<b>50%</b> of $x \\ y$";
const CAPTION = "</p><img src=x> \\end{frame} \\input{a} 100% $5 & #1_a^b ~{c}";
const SCRIPTS = "Łódź, Γειά, мир";

const squeezed = (text: string) => text.replace(/[\s\u2060]/g, "");
const task = (lab: Lab) => lab.page.getByRole("region", { name: "Your task" });
const rows = (lab: Lab) => lab.page.getByRole("list", { name: "Pins" }).locator("strong");
const branchOn = (lab: Lab, edge: number[]) => lab.press(new RegExp(`^${edgeName(edge)} at`));
const kept = (lab: Lab) =>
  lab.page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.includes(":talk:")));

/** A pin's work with these changes, and with the defaults of its release as settings. */
function rewritten(code: string, changes: object, settings = {}) {
  const { points, state } = wasm.readLink(code);
  const own = Object.entries(state.settings).filter(([, value]) => value !== undefined);
  const all = { ...state.defaults, ...Object.fromEntries(own), ...settings };
  return wasm.writeWork(points, { ...state, settings: all, ...changes }, false);
}

async function visit(lab: Lab, number: number, code = CODE) {
  await lab.page.goto(`./#${code}/${number}`);
  await atPin(lab, number);
}

async function pagesOf(file: Buffer) {
  return (await extractText(await getDocumentProxy(new Uint8Array(file)))).text.map(squeezed);
}

/** Hands in, and reads what a lecturer's fresh browser makes of the link. */
async function expectHandIn(lab: Lab, lecturer: Lab, verdict: RegExp) {
  await lab.press("Hand in");
  await expect(lab.page.getByRole("dialog")).toContainText("This is practice");
  await lecturer.page.goto(await linkIn(lab));
  await expect(lecturer.page.getByRole("region", { name: "Hand-in" })).toContainText(verdict);
}

test("a talk is made, kept, opened elsewhere and presented", async ({ lab, page, browser }) => {
  await startMaking(lab);
  await pinAs(lab, 1, { title: TITLE, caption: CAPTION });
  await lab.expectAccessible();
  await lab.goTo(0);
  await pinAs(lab, 2);
  const ours = await lab.side.locator(".story-text").textContent();
  await lab.paste("0 0\n4 0\n5 3\n2 5\n-1 3\n");
  await pinAs(lab, 3, { title: "Others" });

  await openPins(lab);
  await lab.press("Move pin 3 up");
  await lab.press("Remove pin 1");
  await expect(rows(lab)).toHaveText(["1. Others", /^2. Which/]);
  await lab.press("Undo in the talk");
  const order = [`1. ${TITLE}`, "2. Others", /^3. Which/];
  await expect(rows(lab)).toHaveText(order);
  await lab.expectAccessible();
  await page.reload();
  await startMaking(lab);
  await expect(rows(lab)).toHaveText(order);
  await lab.press("Share…");
  await lab.expectAccessible();

  const other = await freshProfile(browser, await linkIn(lab));
  await atPin(other, 1);
  await expect(other.title).toHaveText(TITLE);
  await expect(guide(other).locator(".story-text")).toHaveText(CAPTION);
  await other.expectAt(halves);
  await other.expectAccessible();
  await other.page.keyboard.press("ArrowRight");
  await atPin(other, 2);
  expect((await listed(other)).trim().split("\n")).toHaveLength(5);
  await other.page.keyboard.press("PageDown");
  await atPin(other, 3);
  await expect(guide(other).locator(".story-text")).toHaveText(ours ?? "?");
  await other.page.reload();
  await atPin(other, 3);

  // Off the script, by a drag and by a step, and back.
  const [before, [[x, y]]] = [await other.status.textContent(), await other.places()];
  await other.drag([
    [x, y],
    [x + 60, y + 40],
  ]);
  await expect(other.status).not.toHaveText(before ?? "");
  await other.press("Return to pin 3");
  await expect(other.status).toHaveText(before ?? "");
  await atPin(other, 3);
  await other.press("Step");
  await expect(guide(other)).toContainText("Off the script");
  await other.page.keyboard.press("PageUp");
  await other.expectAt(0);
  expect(await kept(other)).toEqual([]);
});

test("captions stay text in every export", async ({ lab, page }) => {
  const captions = [CAPTION, `${SCRIPTS} 切`];
  const pins = stored.pins.map((pin, index) =>
    index < 2 ? { ...pin, title: TITLE, caption: captions[index] } : pin,
  );
  await visit(lab, 1, await encode("talk", { title: TITLE, pins }));
  await lab.press(TITLE);
  await lab.press("Slides…");
  const pages = await pagesOf(await downloaded(lab, "Save 9 pins"));
  await expect(page.getByRole("dialog")).toContainText("fonts lack 切,");
  await lab.expectAccessible();
  const expected = [
    [TITLE, CAPTION, "Odd cycle cut", "now", "after"],
    [SCRIPTS, "without", "with"],
    ["Find a cut", "This is practice"],
    ["Close the gap"],
    ["at most 3 nodes"],
    ["less than 4240"],
    ["root", "3–5 in", "3–5 out"],
    ["No cuts", "LPs solved", "root"],
    ["The lightest, with proof", "required"],
  ];
  expect(pages).toHaveLength(expected.length);
  for (const [index, parts] of expected.entries()) {
    for (const part of parts) expect(pages[index]).toContain(squeezed(part));
  }
  expect(pages[2]).not.toContain("Polygoncut");

  await lab.press("Beamer");
  const tex = String(await downloaded(lab, "Save 9 pins"));
  await expect(page.getByRole("dialog")).toContainText("pdfLaTeX's fonts lack ά м и р 切,");
  expect(tex.split("\\only<+>")).toHaveLength(10);
  expect(tex).toContain(
    "\\textbackslash{}end\\{frame\\} \\textbackslash{}input\\{a\\} 100\\% \\$5",
  );
  expect(tex).toContain("\\title{$<$b$>$50\\%$<$/b$>$ of \\$x \\textbackslash{} y\\$}");
  expect(tex).toMatch(/Łódź.*мир/);
  expect(tex).toContain("\\DeclareUnicodeCharacter{5207}");

  await lab.press("Animation");
  const gif = await downloaded(lab, "Save 9 pins");
  // A frame that is held starts with a control block whose delay is 400 hundredths.
  expect(gif.toString("hex").match(/21f904..9001/g)).toHaveLength(9);
  await lab.press("Close");
  await atPin(lab, 1);
});

test("a pinned view shows the same part of the plane on any screen", async ({ lab, browser }) => {
  /** Places two points by clicks, and reads off which part of the plane the canvas shows. */
  async function windowOf(screen: Lab) {
    const { width, height } = await screen.box();
    await screen.click([15, 50]);
    await screen.click([width - 15, height - 50]);
    const lines = (await listed(screen)).trim().split("\n").slice(16);
    const [[x, y], [u, v]] = lines.map((line) => line.split(/[\s,]+/).map(Number));
    const unit = (u - x) / (width - 30);
    return { centre: [(x + u) / 2, (y + v) / 2], size: [width * unit, height * unit] };
  }
  await startMaking(lab);
  await lab.zoom("in");
  await lab.zoom("in");
  await lab.page.mouse.move(300, 300);
  await lab.page.mouse.wheel(0, -100);
  await pinAs(lab, 1);
  const pinned = await windowOf(lab);
  await openPins(lab);
  await lab.press("Share…");
  const link = await linkIn(lab);
  for (const [width, height] of [
    [360, 740],
    [1920, 1080],
  ]) {
    const screen = await freshProfile(browser, link, width, height);
    await atPin(screen, 1);
    expect(await screen.overflow()).toBe(0);
    const { centre, size } = await windowOf(screen);
    for (const axis of [0, 1]) expect(Math.abs(centre[axis] - pinned.centre[axis])).toBeLessThan(3);
    expect(Math.min(size[0] / pinned.size[0], size[1] / pinned.size[1])).toBeCloseTo(1, 1);
  }
});

test("version 1 opens every kind of pin", { tag: "@both" }, async ({ lab, page }) => {
  await pick(lab, "talk.mwt-talk", FILE);
  const checks = [
    async () => {
      await expect(lab.title).toHaveText("A cut <in> focus");
      await expect(
        lab.side.getByRole("button", { name: /Odd cycle/, pressed: true }),
      ).toBeVisible();
      await expect(lab.status).toContainText("7596.91");
    },
    () => expect(page.getByLabel("Sliced by")).toHaveValue("2"),
    () => expect(task(lab)).toContainText("Find a cut"),
    () => expect(task(lab)).toContainText("Close the gap"),
    () => expect(task(lab)).toContainText("at most 3 nodes"),
    () => expect(task(lab)).toContainText("It weighs 4241.35"),
    () => expect(page.getByRole("region", { name: "Search tree" })).toContainText("3 nodes"),
    () => expect(lab.side).toContainText("Both prove a weight of 4178.31"),
    () => expect(page.locator(".legend")).toContainText("required"),
  ];
  for (const [index, check] of checks.entries()) {
    if (index > 0) await lab.press("Next pin");
    await atPin(lab, index + 1);
    await check();
    expect(await lab.overflow()).toBe(0);
    if ([1, 4].includes(index)) await lab.expectAccessible();
  }
  await expect(alert(lab)).toBeEmpty();
});

test("a task of each kind is missed and met, and replayed", async ({ lab, page, browser }) => {
  const lecturer = await freshProfile(browser, page.url());
  const addCut = async () => {
    await lab.side.getByRole("list", { name: "Cuts" }).getByRole("button").last().click();
    await lab.press("Add 1 cut");
  };

  await visit(lab, 3);
  await expectHandIn(lab, lecturer, /is not met.*0 moves/);
  const places = await lab.places();
  for (const corner of pentagon.cuts[0].proposal.points) await lab.click(places[corner]);
  await lab.press("Add this cut");
  await expect(task(lab)).toContainText("Done.");
  await expectHandIn(lab, lecturer, /is met.*Find a cut.*1 move.*No talk kept/);
  await lecturer.expectAt(halves + 1);
  await lecturer.expectAccessible();

  await visit(lab, 4);
  await lab.side.getByRole("list", { name: "Cuts" }).getByRole("button").first().click();
  await lab.press("Add 1 cut");
  await expect(task(lab)).toContainText("Round 6 still needs");
  await expectHandIn(lab, lecturer, /is not met.*Round 6 still needs/);
  await lab.press("See what it does");
  await lab.press("Go to the next round");
  await addCut();
  await expectHandIn(lab, lecturer, /is met.*Close the gap.*2 moves/);

  await visit(lab, 5);
  await branchOn(lab, [0, 5]);
  await expectHandIn(lab, lecturer, /is not met.*takes 7 nodes/);
  await lab.press("Start the task again");
  await branchOn(lab, [3, 5]);
  await expectHandIn(lab, lecturer, /is met.*3 nodes/);

  // No single flip helps here, so the way down starts upwards.
  await visit(lab, 6);
  const { points } = wasm.readLink(stored.pins[5].work);
  const pairs = ({ edges }) => [...edges].flatMap((a, at) => (at % 2 ? [] : [[a, edges[at + 1]]]));
  const flips = (from) =>
    pairs(from)
      .filter(([a, b]) => ![1, 7].includes(Math.abs(a - b)))
      .map((edge) => ({ edge, from, ...wasm.flip(points, from.edges, ...edge) }));
  let ways = flips(wasm.delaunay(points)).map((flip) => [flip]);
  const isLight = (way) => way.at(-1).weight < 4240;
  while (!ways.some(isLight))
    ways = ways.flatMap((way) => flips(way.at(-1)).map((flip) => [...way, flip]));
  const way = ways.find(isLight);
  for (const [made, { edge, from, weight }] of way.entries()) {
    await lab.click(await lab.placeOn(edge, pairs(from), points));
    await expect(lab.side).toContainText(weight.toFixed(2));
    if (made === 0) await expectHandIn(lab, lecturer, /is not met.*1 flip\./);
  }
  await expectHandIn(lab, lecturer, new RegExp(`is met.*${way.length} flips`));
});

test("a hand-in is judged by its moves alone", async ({ lab, page }) => {
  const hash = (await fixture("hand-in-v1.txt")).trim();
  const card = page.getByRole("region", { name: "Hand-in" });
  await pick(lab, "talk.mwt-talk", FILE);
  await atPin(lab, 1);
  await paste(lab, `https://example.org/${hash}`);
  await expect(card).toContainText(/is met.*pin 5 in your talk “Every kind of pin”/);
  const honest = await decode("hand-in", hash);
  const [{ step }] = honest.moves;
  for (const [changes, verdict] of [
    [{ moves: [{ step, action: { branch: [0, 1] } }], isDone: true }, /is not met/],
    [{ pin: { ...honest.pin, task: { kind: "branch", limit: 9 } } }, /9 nodes.*No talk kept/],
  ]) {
    await page.goto(`./#${await encode("hand-in", { ...honest, ...changes })}`);
    await expect(card).toContainText(verdict);
  }
});

test("a hand-in is met under a solver that takes other steps", async ({ page }) => {
  const card = page.getByRole("region", { name: "Hand-in" });
  for (const version of [1, 2]) {
    const honest = await decode("hand-in", await fixture(`hand-in-v${version}.txt`));
    // Vertex packing is one more step before the rounds, so every stored index is wrong.
    const work = rewritten(honest.pin.work, {}, { packing: true });
    await page.goto(`./#${await encode("hand-in", { ...honest, pin: { ...honest.pin, work } })}`);
    await expect(card).toContainText(version === 1 ? /is met.*Branch/ : /is met.*Close the gap/);
  }
});

test("moves of another kind, or at another round, meet no task", async ({ lab, page }) => {
  const addCut = async () => {
    await lab.press("Choose cuts");
    await lab.side.getByRole("list", { name: "Cuts" }).getByRole("button").first().click();
    await lab.press("Add 1 cut");
  };
  await visit(lab, 5);
  await addCut();
  await expect(task(lab)).toContainText("Only branches count");

  const work = rewritten(stored.pins[2].work, { position: "first-round" });
  const pin = { ...stored.pins[2], work };
  const moves = [{ step: halves, action: { cuts: [pentagon.cuts[0].proposal] } }];
  await page.goto(`./#${await encode("hand-in", { title: "", pin, moves, flips: [] })}`);
  await expect(page.getByRole("region", { name: "Hand-in" })).toContainText(/not met.*own round/);
});

test("a verdict comes into sight", { tag: "@phone" }, async ({ lab }) => {
  await visit(lab, 5);
  await branchOn(lab, [0, 5]);
  await expect(task(lab)).toContainText("takes 7 nodes");
  // The canvas and the dock stay put, and cover what scrolls under them.
  const isInFront = (remark: Element) => {
    const [{ x, y }] = remark.getClientRects();
    return document.elementFromPoint(x + 8, y + 8) === remark;
  };
  await expect.poll(() => task(lab).locator("em").evaluate(isInFront)).toBe(true);
});

test("the lecturer is told whether a task can be met", async ({ lab }) => {
  await visit(lab, 1);
  await lab.press(stored.title);
  await lab.press("Edit a copy");
  const says = (text: string | RegExp) => expect(guide(lab)).toContainText(text);
  const setLimit = (limit: number) => guide(lab).getByRole("spinbutton").fill(String(limit));
  const goToPin = async (number: number) => {
    await rows(lab)
      .nth(number - 1)
      .click();
    await says(`Heading of pin ${number}`);
  };
  await goToPin(3);
  await says("It can be met: the solver finds");
  await openPins(lab);
  await goToPin(4);
  await says("It can be met: all cuts on offer");
  await openPins(lab);
  await goToPin(5);
  await says(/It can be met: the best first branch.*3 nodes/);
  await setLimit(2);
  await says("It cannot be met");
  await lab.finish();
  await lab.press("Replace pin 5 with this");
  await says("It cannot be met: this step is no LP round");
  await openPins(lab);
  await goToPin(6);
  await says("It can be met");
  await setLimit(4178);
  await says("It cannot be met: the lightest weighs 4178.31");
  await setLimit(4242);
  await says("It is met with no flip");
  await lab.expectAccessible();
});

test("a pinned program is exported with its constraints", async ({ lab }) => {
  await visit(
    lab,
    1,
    await encode("talk", { title: "", pins: [{ ...stored.pins[0], lp: { tab: "rows" } }] }),
  );
  await lab.press("Untitled talk");
  await lab.press("Slides…");
  const [slide] = await pagesOf(await downloaded(lab, "Save 1 pin"));
  expect(slide).toMatch(/Minimise[\d.]+x\d+,\d+\+.*Crossing.*x\d+,\d+\+x\d+,\d+≤1/);
  await lab.press("Beamer");
  expect(String(await downloaded(lab, "Save 1 pin"))).toMatch(/Crossing.* & \$x_\{\d+,\d+\}\$ \+ /);
});

test("the first screen fetches no talk code, and says if it does not come", async ({ lab }) => {
  const other = await freshProfile(lab.page.context().browser(), lab.page.url());
  await other.drawn();
  await other.page.route("**/*.js", (route) => route.abort());
  await other.press("View");
  await other.press("Make a talk");
  await expect(alert(other)).toContainText("Talks could not be loaded");
});

test("a pin whose run has changed opens at the nearest step", async ({ lab }) => {
  const { state } = wasm.readLink(stored.pins[2].work);
  const at = { ...state.position.at, index: 1, digest: 0 };
  const work = rewritten(stored.pins[2].work, { position: { at } });
  await visit(lab, 1, await encode("talk", { title: "", pins: [{ ...stored.pins[2], work }] }));
  await expect(alert(lab)).toContainText("nearest");
  await lab.expectAt(halves);
  await expect(lab.button("Hand in")).toBeEnabled();
});

test("a talk that is cut off, altered, too large or too new is refused", async ({ lab, page }) => {
  const [pin] = stored.pins;
  const flips = Array(5001).fill([0, 1]);
  const bomb = gzipSync(Buffer.alloc(50e6, " ")).toString("base64").replaceAll("=", "");
  const refused = [
    [CODE.replace("v1.", "v3."), "version 3"],
    [await encode("talk", { title: "", pins: Array(101).fill(pin) }), "100 pins"],
    [await encode("talk", { title: "", pins: [{ ...pin, view: { centre: 3 } }] }), "malformed"],
    [`talk/v1.${bomb.replace(/[Z+/]/g, (sign) => `Z${"Z+/".indexOf(sign)}`)}`, "may hold 1 MB"],
    [`${CODE.slice(0, 300)}${CODE[300] === "a" ? "b" : "a"}${CODE.slice(301)}`, "or altered"],
    [await encode("hand-in", { title: "", pin: stored.pins[5], moves: [], flips }), "5,000 moves"],
    ["talk/kept-elsewhere", "another browser"],
    ...[7, 9, 400, -2].map((end) => [CODE.slice(0, end), "cut off"]),
  ];
  for (const [code, cause] of refused) {
    await page.goto(`./#${code}`);
    await expect(alert(lab)).toContainText(cause);
    await expect(guide(lab)).toBeHidden();
    await lab.press("Dismiss");
  }
  await pick(lab, "half.mwt-talk", FILE.slice(0, 500));
  await expect(alert(lab)).toContainText("Cannot open half.mwt-talk: the talk was cut off");
  const pins = [{ ...pin, work: "v1.spoilt" }, pin];
  await visit(lab, 1, await encode("talk", { title: "", pins }));
  await expect(guide(lab)).toContainText("Pin 1 cannot be shown");
  // The solver's progress has a heading too, which must never stand beside the pin's.
  await page.evaluate(() => {
    const side = document.querySelector(".side");
    const count = () =>
      [...side.querySelectorAll("h2")].filter((h2) => h2.checkVisibility()).length;
    window.headings = [];
    new MutationObserver(() => window.headings.push(count())).observe(side, {
      subtree: true,
      childList: true,
    });
  });
  await lab.press("Next pin");
  await atPin(lab, 2);
  await expect(lab.title).toHaveText(pin.title);
  expect(Math.max(...(await page.evaluate(() => window.headings)))).toBe(1);
});

test("a full talk takes no more, and full storage says so", async ({ lab, page }) => {
  await visit(lab, 1, await encode("talk", { title: "", pins: Array(100).fill(stored.pins[0]) }));
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new Error("full");
    };
  });
  await lab.press("Untitled talk");
  await lab.press("Edit a copy");
  await expect(page.getByRole("dialog")).toContainText("a reload would lose this talk");
  await lab.press("Close");
  await lab.press("Pin this");
  await expect(alert(lab)).toContainText("This does not fit");
  await expect(lab.button("100 pins…")).toBeVisible();
});

test("nothing is written over a kept talk, or over one's points", async ({ lab, page }) => {
  const record = Object.entries(JSON.parse(await fixture("talk-storage-v1.json")));
  await page.evaluate(([entry]) => localStorage.setItem(...entry), record);
  await lab.paste("0 0\n4 0\n5 3\n2 5\n-1 3\n");
  const own = await listed(lab);
  await lab.press("Lessons");
  await lab.press("See an example talk");
  await atPin(lab, 1);
  await lab.press("Pin 7 of 11");
  await atPin(lab, 7);
  await lab.press("Close the talk");
  expect(await listed(lab)).toBe(own);

  await page.evaluate(() => {
    Storage.prototype.getItem = () => {
      throw new Error("busy");
    };
  });
  await startMaking(lab);
  await pinAs(lab, 1, { title: "Meanwhile" });
  await openPins(lab);
  await expect(page.getByRole("dialog")).toContainText("could not be read just now");
  await page.reload();
  await startMaking(lab);
  await expect(page.getByLabel("Kept in this browser").locator("option")).toHaveText([
    /Untitled talk \(1 pin\)/,
    /Every kind of pin \(9 pins\)/,
    "A new talk",
  ]);
  expect(await kept(lab)).toContainEqual(record[0]);
});

test("the example runs embedded, with no step moved and nothing stored", async ({ lab, page }) => {
  await page.goto("./?embed#talk/example");
  for (let number = 1; number <= 11; number++) {
    await atPin(lab, number);
    await expect(alert(lab)).toBeEmpty();
    await expect(guide(lab).locator(".story-text").first()).not.toBeEmpty();
    await page.keyboard.press("PageDown");
  }
  expect(await kept(lab)).toEqual([]);
});
