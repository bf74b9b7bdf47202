import { writeFile } from "node:fs/promises";
import { alert, listed, openFile, openList, paste, pick, scattered, TRIANGLE } from "./exchange.ts";
import { expect, test } from "./lab.ts";

test("a picked file opens with its notices, and undo brings the old points back", {
  tag: "@quick",
}, async ({ lab }) => {
  const before = await listed(lab);
  const table = "\uFEFFMy towns\r\n\r\nName;Y;X\r\nä;0;0\r\nb;0;3,0\r\nc;4;0\r\nd;4;0\r\n";
  await openFile(lab, "towns.csv", Buffer.from(table, "utf16le"));
  await expect(alert(lab)).toContainText(/Read 4 points.*title.*1 repeated point was merged/);
  expect(await listed(lab)).toBe(`${TRIANGLE}0 4\n`);
  expect(await lab.finish()).toBe(12);
  await lab.press("Undo");
  expect(await listed(lab)).toBe(before);
});

test("a faulty file is named with its line as text, and the points stay", async ({ lab }) => {
  const before = await listed(lab);
  await pick(lab, "<i>bad.wkt", "POINT (0 0)\nPOINT (1 <b>)\n");
  await expect(alert(lab)).toContainText('Cannot open <i>bad.wkt: line 2: y is "<b>"');
  expect(await listed(lab)).toBe(before);
});

test("a dropped file and pasted cells open", async ({ lab, page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const carried = new DataTransfer();
    carried.items.add(new File(["[[0,0],[3,0],[0,4]]"], "pairs.json"));
    return carried;
  });
  await lab.canvas.dispatchEvent("dragenter", { dataTransfer });
  await expect(page.getByText("Drop the file")).toBeVisible();
  await lab.canvas.dispatchEvent("drop", { dataTransfer });
  await expect(alert(lab)).toContainText("from pairs.json");
  await expect(page.getByText("Drop the file")).toBeHidden();
  expect(await listed(lab)).toBe(TRIANGLE);

  await paste(lab, "y\tx\r\n1\t2\r\n3\t4\r\n5\t7\r\n");
  await expect(alert(lab)).toContainText("from the pasted text");
  expect(await listed(lab)).toBe("2 1\n4 3\n7 5\n");
});

test("the list is edited, and a fault selects its line and keeps the text", {
  tag: "@both",
}, async ({ lab, page }) => {
  const list = await openList(lab);
  await list.fill("0 0\n3 zero\n0 4");
  await lab.press("Apply");
  await expect(page.getByRole("dialog")).toContainText('line 2: y is "zero"');
  await lab.expectAccessible();
  await page.keyboard.type("3 0");
  await lab.press("Apply");
  await expect(list).toBeHidden();
  expect(await lab.finish()).toBe(12);
});

test("points from a worksheet are pasted, and a broken one is named", async ({ lab }) => {
  await paste(lab, "Plot A(0, 0), B(3, 0) and C(0, 4).");
  await expect(alert(lab)).toContainText("Read 3 points from the pasted text");
  await paste(lab, "A(1, 1)\nB(5, ?)\nC(2, 7)");
  await expect(lab.page.getByText('line 2: "B(5, ?)"')).toBeVisible();
  expect(await listed(lab)).toBe(TRIANGLE);
});

test("the list reads back a first point that resembles a count", async ({ lab }) => {
  const ten = Array.from({ length: 10 }, (_, at) => `${at + 0.5} ${at * at}\n`).join("");
  const list = await openList(lab);
  await list.fill(`10 0\n${ten}`);
  await lab.press("Apply");
  await expect(list).toBeHidden();
  expect(await listed(lab)).toBe(`10 0\n${ten}`);
});

test("the list keeps what was typed when it is closed", async ({ lab, page }) => {
  const before = await listed(lab);
  await (await openList(lab)).fill("0 0\n3 0");
  await page.keyboard.press("Escape");
  await expect(await openList(lab)).toHaveValue("0 0\n3 0");
  await lab.press("Discard edits");
  await lab.press("Close");
  expect(await listed(lab)).toBe(before);
});

test("a table's columns and decimal mark are picked, and picked again", { tag: "@both" }, async ({
  lab,
  page,
}) => {
  await pick(lab, "survey.tsv", "a\tb\tc\n7\t0\t0\n7\t0\t3,000\n2\t4,000\t0\n");
  await page.getByLabel("x, to the right").selectOption("c");
  await expect(page.getByRole("columnheader", { name: /^c/ })).toHaveAttribute("data-role", "x");
  await page.getByLabel("A comma marks").selectOption("decimals");
  await lab.expectAccessible();
  await lab.press("Open");
  await expect(alert(lab)).toContainText("from survey.tsv");
  expect(await listed(lab)).toBe(TRIANGLE);

  await lab.press("File");
  await lab.press("Rows and columns…");
  await page.getByLabel("x, to the right").selectOption("b");
  await lab.press("Open");
  await expect(page.getByRole("dialog")).toBeHidden();
  expect(await listed(lab)).toBe("0 0\n0 3\n4 0\n");
});

test("rows are struck out beside a picture, and stay so after Escape", async ({ lab, page }) => {
  await pick(lab, "wells.csv", "id,x,y\n1,0,0\n2,3,0\n3,0,4\n4,9,9\nTotal,12,13\n");
  const dialog = page.getByRole("dialog", { name: "Rows and columns" });
  await expect(dialog).toContainText('line 6: "Total 12 13" may be no point');
  await expect(dialog.locator("circle.marked")).toHaveCount(1);
  await expect(lab.button("Open")).toBeDisabled();
  await page.getByLabel("Row 5").uncheck();
  await page.keyboard.press("Escape");
  await lab.press("File");
  await lab.press("Rows and columns…");
  await lab.press("Strike out the marked row");
  await expect(dialog).toContainText("3 points");
  await lab.press("Open");
  await expect(alert(lab)).toContainText("from wells.csv");
  expect(await listed(lab)).toBe(TRIANGLE);
});

test("a doubted row and its buttons are in sight @both", async ({ lab, page }) => {
  const rows = Array.from({ length: 40 }, (_, at) => `P${at};${at},5;${at * at}\n`).join("");
  await pick(lab, "wells.csv", `A survey of the wells in the parish\nid;x;y\n${rows}Total;7;9\n`);
  await expect(page.getByLabel("Row 43")).toBeInViewport();
  await expect(lab.button("Strike out the marked row")).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("cell", { name: "1521" })).toBeInViewport();
});

test("a file's extension is evidence", async ({ lab }) => {
  await openFile(lab, "ground.xyz", "0 0 9.5\n3 0 9.7\n0 4 9.6\n");
  expect(await listed(lab)).toBe(TRIANGLE);
});

test("a million points are read, and a file past the limit is refused", async ({ lab }) => {
  await pick(lab, "too-many.txt", "1 2\n".repeat(2_000_001));
  await expect(alert(lab)).toContainText("limit of 2 million");
  const file = test.info().outputPath("million.txt");
  await writeFile(file, scattered(1_000_000));
  await lab.page.locator("input[type=file]").setInputFiles(file);
  await expect(alert(lab)).toContainText("Read 1,000,000 points");
});
