// Moves points and files in and out of the page as a user does.

import { readFile } from "node:fs/promises";
import { expect, type Lab } from "./lab.ts";

export const TRIANGLE = "0 0\n3 0\n0 4\n";

export const alert = (lab: Lab) => lab.page.getByRole("alert");

export const fixture = (name: string) => readFile(`tests/fixtures/${name}`, "utf8");

export async function pick(lab: Lab, name: string, content: string | Buffer) {
  await lab.press("File");
  const chooser = lab.page.waitForEvent("filechooser");
  await lab.press("Open a file…");
  await (await chooser).setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

export async function openFile(lab: Lab, name: string, content: string | Buffer) {
  await pick(lab, name, content);
  await expect(alert(lab)).toContainText(`from ${name}`);
  await lab.drawn();
}

export function paste(lab: Lab, text: string) {
  return lab.page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

export async function openList(lab: Lab) {
  await lab.press("File");
  await lab.press("Edit coordinates…");
  return lab.page.getByRole("textbox", { name: "One point a line" });
}

/** The page's points, as its coordinate list shows them. */
export async function listed(lab: Lab) {
  const list = await openList(lab);
  await expect(list).toBeEditable();
  const text = await list.inputValue();
  await lab.press("Close");
  return text;
}

export async function downloaded(lab: Lab, ...buttons: string[]) {
  const download = lab.page.waitForEvent("download");
  for (const name of buttons) await lab.press(name);
  return readFile(await (await download).path());
}

export async function shared(lab: Lab, field = "Link") {
  await lab.press("Share");
  const input = lab.page.getByRole("textbox", { name: field });
  await expect(input).not.toHaveValue("");
  const text = await input.inputValue();
  await lab.press("Close");
  return text;
}

/** Distinct points in general position, with all the digits of a double. */
export function scattered(count: number) {
  const rows = Array.from(
    { length: count },
    (_, n) => `${Math.sin(n * n + 1)} ${Math.cos(n ** 1.5)}\n`,
  );
  return rows.join("");
}
