// Talks and hand-ins from the address, from files and from pasted links.

import { computed, effect } from "@preact/signals";
import { asSentence } from "../../explain/hints.ts";
import { replaceHash } from "../../state/history.ts";
import { deliver } from "../../ui/deliver.ts";
import { notify } from "../../ui/notice.ts";
import { decode, encode, TOO_LARGE } from "./code.ts";
import example from "./example.mwt-talk?raw";
import { checkHandIn } from "./hand-in.ts";
import { begin, dialog, place, role, showPin } from "./player.ts";
import { EXAMPLE, FILE_TITLE, ROUTE } from "./route.ts";
import { faults, type Held, held, hold, keep, readShelf, shelf, talk } from "./shelf.ts";
import { MOST } from "./talk.ts";

async function find(path: string): Promise<Held> {
  if (path === held.value.path) return held.value;
  if (!path.startsWith("talk/kept-"))
    return { talk: await decode("talk", path === EXAMPLE ? example : path), path };
  await readShelf();
  const found = shelf.value.find((kept) => kept.path === path);
  if (found) return found;
  throw new Error(
    faults.reading.value ||
      "this address names a talk that is kept in another browser. Its Share gives a link for others",
  );
}

async function follow([, path, number = "1"]: RegExpMatchArray): Promise<void> {
  if (path.startsWith("hand-in")) return void checkHandIn(await decode("hand-in", path), path);
  const found = await find(path);
  if (found !== held.value) hold(found);
  if (role.value !== "presenting") begin("reading");
  void showPin(Math.min(Math.max(Number(number), 1), found.talk.pins.length) - 1);
}

/** A file is one's own, and is kept beside the others. Rejects with a clause that says why not. */
export async function openSource(content: Blob): Promise<undefined> {
  if (content.size > 2 * MOST.bytes) throw new Error(`it is too large: a talk ${TOO_LARGE}`);
  const text = await content.text();
  const route = text.match(ROUTE);
  if (route) return void (await follow(route));
  const [read] = await Promise.all([decode("talk", text), readShelf()]);
  const same = shelf.value.find((kept) => JSON.stringify(kept.talk) === JSON.stringify(read));
  hold(same ?? { talk: read, path: "" });
  keep();
  begin("reading");
  void showPin(0);
}

export function saveTalk(): void {
  const name = talk.value.title.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "talk";
  const file = encode("talk", talk.value).then((code) => new Blob([`${FILE_TITLE}\n${code}\n`]));
  void deliver(`${name}.mwt-talk`, file);
}

/** The pin on show has an address, so that a reload in class comes back to it. */
const address = computed((): string => {
  const [{ path }, index] = [held.value, place.value?.index ?? 0];
  if (!role.value || role.value === "making") return "";
  return index > 0 ? `#${path}/${index + 1}` : `#${path}`;
});

function readAddress(): void {
  const route = location.hash.match(ROUTE);
  if (route) {
    follow(route).catch(({ message }: Error) =>
      notify(`${asSentence(message)} What you see is not the link's content.`, "error"),
    );
  } else if (address.value)
    [role.value, place.value, dialog.value] = [undefined, undefined, undefined];
}

export function followAddress(): void {
  readAddress();
  addEventListener("hashchange", readAddress);
  let written = "";
  effect(() => {
    const isOurs = address.value || location.hash === written;
    if (address.value !== written && isOurs) replaceHash(address.value);
    written = address.value;
  });
}
