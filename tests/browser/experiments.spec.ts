import { readFile } from "node:fs/promises";
import { expect, type Lab, test } from "./lab.ts";

type Row = Record<string, string>;

async function open(lab: Lab, name: string) {
  await lab.useTool("Experiments");
  await lab.press(name);
  return lab.page.getByRole("region", { name });
}

async function finished(lab: Lab) {
  await expect(lab.button("Run on new sets")).toBeVisible({ timeout: 240_000 });
}

async function exported(lab: Lab): Promise<Row[]> {
  const [file] = await Promise.all([lab.page.waitForEvent("download"), lab.press("Export CSV")]);
  const text = await readFile(await file.path(), "utf8");
  const [header, ...lines] = text
    .trimEnd()
    .split("\r\n")
    .map((line) => line.split(","));
  for (const fields of lines) expect(fields).toHaveLength(header.length);
  return lines.map((fields) => Object.fromEntries(header.map((name, at) => [name, fields[at]])));
}

/** Presses Stop from inside the page, as soon as a few more trials are done, however fast they go. */
function stopSoonAfter(lab: Lab, name: string) {
  return lab.button(name).evaluate(async (start: HTMLElement) => {
    const done = () => document.querySelector<HTMLProgressElement>("dialog progress")?.value ?? 0;
    const settle = () => new Promise((resolve) => setTimeout(resolve));
    start.click();
    await settle();
    for (const before = done(); done() < before + 3; ) await settle();
    [...document.querySelectorAll("button")].find((one) => one.textContent === "Stop")?.click();
  });
}

function column(rows: Row[], series: string, n: number, name: string) {
  const values = rows.filter((row) => row.series === series && Number(row.n) === n);
  expect(values).toHaveLength(10);
  return values.map((row) => Number(row[name]));
}

const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

test.describe.configure({ timeout: 300_000 });

test("the plot, table and CSV of the skeletons agree", async ({ lab }) => {
  const section = await open(lab, "Skeletons");
  await finished(lab);
  const rows = await exported(lab);
  await expect(section.locator("circle")).toHaveCount(rows.length);
  for (const { n, variables } of rows) {
    const hull = (Number(n) * (Number(n) - 1)) / 2 - Number(variables);
    expect(hull).toBeGreaterThanOrEqual(3);
    expect(hull).toBeLessThanOrEqual(Number(n));
  }
  const [beta, diamond, lmt] = ["beta", "diamond", "lmt"].map((id) =>
    mean(column(rows, id, 100, "share")),
  );
  expect(lmt).toBeLessThan(Math.min(beta, diamond));
  // The diamond test leaves about 11.5 edges a point on large uniform sets, and fewer on small ones.
  expect(mean(column(rows, "diamond", 100, "left")) / 100).toBeGreaterThan(7);
  expect(mean(column(rows, "diamond", 100, "left")) / 100).toBeLessThan(11.5);

  await section.getByText("The numbers").click();
  const cell = section.getByRole("row", { name: "β-skeleton" }).getByRole("cell").last();
  const shown = String(await cell.textContent());
  expect(Number.parseFloat(shown)).toBeCloseTo(100 * beta, 0);
  await expect(section).toContainText(`At 100 points the β-skeleton leaves ${shown}`);
  await lab.expectAccessible();
});

test("an experiment stops, resumes where it was, and halts with its dialog", {
  tag: "@both",
}, async ({ lab }) => {
  await lab.useTool("Experiments");
  await stopSoonAfter(lab, "Time");
  const section = lab.page.getByRole("region", { name: "Time" });
  await expect(section).toContainText("Stopped");
  const early = await exported(lab);
  await expect(section).toContainText(`${early.length} of 180`);
  await lab.expectAccessible();

  await stopSoonAfter(lab, "Resume");
  const later = await exported(lab);
  expect(later.length).toBeGreaterThan(early.length);
  expect(later.slice(0, early.length)).toEqual(early);
  expect(new Set(later.map(({ series, n, seed }) => `${series} ${n} ${seed}`)).size).toBe(
    later.length,
  );
  // The three methods solve each set in turn.
  const [paper, ...others] = later.slice(0, 3);
  expect(Number(paper.seconds)).toBeGreaterThan(0);
  for (const { weight } of others) expect(Number(weight)).toBeCloseTo(Number(paper.weight), 9);

  const idle = lab.page.workers().length;
  await lab.press("Resume");
  await lab.press("Close");
  await expect.poll(() => lab.page.workers().length).toBeLessThanOrEqual(idle);
  await lab.finish();
});

test("cuts close the root gap and save nodes", async ({ lab }) => {
  const section = await open(lab, "Cuts");
  await finished(lab);
  await expect(section.getByRole("img")).toHaveCount(2);
  const rows = await exported(lab);
  const of = (series: string, name: string) => column(rows, series, Number(rows[0].n), name);
  for (const row of rows) expect(Number(row.root_bound)).toBeLessThan(Number(row.optimum) + 1e-9);
  for (const series of ["dominance", "clique", "odd-cycle", "polygon", "all"]) {
    expect(mean(of(series, "root_gap")), series).toBeLessThan(mean(of("none", "root_gap")));
  }
  expect(mean(of("all", "nodes"))).toBeLessThan(mean(of("none", "nodes")));
  const unbranched = of("all", "nodes").filter((nodes) => nodes === 1).length;
  await expect(section).toContainText(`${unbranched} need no branching with all four`);
});

test("halves take over as sets grow, on new sets too", async ({ lab }) => {
  await open(lab, "Halves");
  await finished(lab);
  const first = await exported(lab);
  await lab.press("Run on new sets");
  await finished(lab);
  const second = await exported(lab);
  expect([first[0].seed, second[0].seed]).toEqual(["1", "11"]);
  expect(column(second, "full", 10, "u")).not.toEqual(column(first, "full", 10, "u"));
  for (const rows of [first, second]) {
    expect(column(rows, "full", 25, "variables")).toEqual(Array(10).fill((25 * 24) / 2));
    const [small, large] = [10, 25].map((n) => mean(column(rows, "full", n, "share")));
    expect(large).toBeGreaterThan(Math.max(small, 0.8));
    expect(mean(column(rows, "least", 25, "share"))).toBeLessThan(large);
  }
});
