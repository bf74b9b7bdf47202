// Sets that are too large for localStorage, and wait on IndexedDB.

import type { Page } from "@playwright/test";
import { OPENING } from "../../www/features/gallery/examples.ts";
import { alert, downloaded, openFile, scattered } from "./exchange.ts";
import { expect, Lab, test } from "./lab.ts";

/** The sizes of the sets in IndexedDB, oldest first. */
function storedSizes(page: Page) {
  return page.evaluate(async () => {
    const result = (request) =>
      new Promise((done) => (request.onsuccess = () => done(request.result)));
    if ((await indexedDB.databases()).length === 0) return [];
    const database = await result(indexedDB.open("mwt-lab"));
    const all = await result(database.transaction("points").objectStore("points").getAll());
    database.close();
    return all.flatMap(({ points }) => (points ? [points.length / 2] : []));
  });
}

async function expectPoints(lab: Lab, count: number) {
  await lab.finish();
  const { points } = JSON.parse(String(await downloaded(lab, "Export", "JSON")));
  expect(points.length).toBe(count);
}

/** From now on IndexedDB gives up that many writes of a set. */
function refuseWrites(page: Page, times: number) {
  return page.evaluate((times) => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      const request = put.call(this, value, key);
      if (value.points && times-- > 0) this.transaction.abort();
      return request;
    };
  }, times);
}

async function addPoint(lab: Lab, size: number) {
  await lab.click([8, 20 * (size % 20) + 20]);
}

test.beforeEach(async ({ lab, page }) => {
  await openFile(lab, "large.txt", scattered(5100));
  await expect.poll(() => storedSizes(page)).toEqual([5100]);
});

test("a write that fails is tried again", async ({ lab, page }) => {
  await refuseWrites(page, 1);
  await addPoint(lab, 5101);
  await expect.poll(() => storedSizes(page)).toEqual([5101]);
  await page.reload();
  await expectPoints(lab, 5101);
});

test("an edit that is never stored leaves the set from before it", async ({ lab, page }) => {
  await refuseWrites(page, Number.POSITIVE_INFINITY);
  await addPoint(lab, 5101);
  await expect(alert(lab)).toContainText("a reload would lose this work");
  await page.reload();
  await expectPoints(lab, 5100);
});

test("edits in one tab leave another tab's set, and no litter", async ({ lab, page, context }) => {
  const other = new Lab(await context.newPage(), false);
  await other.page.goto("./");
  await expectPoints(other, 5100);
  await page.bringToFront();
  for (let size = 5101; size <= 5105; size++) {
    await addPoint(lab, size);
    await expect.poll(() => storedSizes(page)).toEqual([5100, size]);
  }
  await lab.press("Undo");
  await expect.poll(() => storedSizes(page)).toEqual([5100, 5104]);
  await other.page.bringToFront();
  await other.page.reload();
  await expectPoints(other, 5100);
});

/** In the next load of the page, reads of that kind fail until the returned function is called. */
async function reloadWithFailingReads(page: Page, kind: "IndexedDB" | "localStorage") {
  await page.addInitScript((kind) => {
    if (window.name === "has failed") return;
    window.name = "has failed";
    const [owner, method] =
      kind === "IndexedDB" ? [IDBFactory.prototype, "open"] : [Storage.prototype, "getItem"];
    const sound = owner[method];
    owner[method] = () => {
      throw new DOMException("A passing fault", "UnknownError");
    };
    window.mend = () => {
      owner[method] = sound;
    };
  }, kind);
  await page.reload();
  return () => page.evaluate(() => window.mend());
}

for (const kind of ["IndexedDB", "localStorage"] as const) {
  test(`a failed read of ${kind} is told, and the next load has the work`, async ({
    lab,
    page,
  }) => {
    await reloadWithFailingReads(page, kind);
    await expect(alert(lab)).toContainText("could not be read just now");
    await lab.drawn();
    await lab.press("Step");
    await page.reload();
    await expectPoints(lab, 5100);
  });

  test(`a failed read of ${kind} is tried again`, async ({ lab, page }) => {
    const mend = await reloadWithFailingReads(page, kind);
    await expect(alert(lab)).toContainText("could not be read just now");
    await mend();
    await expect(alert(lab)).toContainText("is back");
    await expectPoints(lab, 5100);
  });
}

test("new work leaves a set that cannot be read behind Undo", async ({ lab, page }) => {
  await reloadWithFailingReads(page, "IndexedDB");
  await lab.drawn();
  await addPoint(lab, 10);
  await page.reload();
  await expectPoints(lab, OPENING.make().points.length / 2 + 1);
  await lab.press("Undo");
  await expectPoints(lab, 5100);
});
