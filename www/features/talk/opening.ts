// Talks and hand-ins from the address, from files and from pasted links.

import { computed } from "@preact/signals";
import { asSentence } from "../../explain/hints.ts";
import type { Lab } from "../../lab/lab.ts";
import type { Address } from "../../state/host.ts";
import { deliver } from "../../ui/deliver.ts";
import { notify } from "../../ui/notice.ts";
import { decode, encode, TOO_LARGE } from "./code.ts";
import example from "./example.mwt-talk?raw";
import { checkHandIn } from "./hand-in.ts";
import { TalkPlayer } from "./player.ts";
import { EXAMPLE, FILE_TITLE, ROUTE } from "./route.ts";
import type { Held, Shelf } from "./shelf.ts";
import { MOST, type Talk } from "./talk.ts";

async function find(shelf: Shelf, path: string): Promise<Held> {
  if (path === shelf.held.value.path) return shelf.held.value;
  if (!path.startsWith("talk/kept-"))
    return { talk: await decode("talk", path === EXAMPLE ? example : path), path };
  await shelf.read();
  const found = shelf.kept.value.find((kept) => kept.path === path);
  if (found) return found;
  throw new Error(
    shelf.readFault.value ||
      "this address names a talk that is kept in another browser. Its Share gives a link for others",
  );
}

async function follow(lab: Lab, [, path, number = "1"]: RegExpMatchArray): Promise<void> {
  if (path.startsWith("hand-in")) return void checkHandIn(lab, await decode("hand-in", path), path);
  const player = lab.part(TalkPlayer);
  const found = await find(player.shelf, path);
  if (found !== player.shelf.held.value) player.shelf.hold(found);
  if (player.role.value !== "presenting") player.begin("reading");
  void player.showPin(Math.min(Math.max(Number(number), 1), found.talk.pins.length) - 1);
}

/** A file is one's own, and is kept beside the others. Rejects with a clause that says why not. */
export async function openSource(lab: Lab, content: Blob): Promise<undefined> {
  if (content.size > 2 * MOST.bytes) throw new Error(`it is too large: a talk ${TOO_LARGE}`);
  const text = await content.text();
  const route = text.match(ROUTE);
  if (route) return void (await follow(lab, route));
  const player = lab.part(TalkPlayer);
  const { shelf } = player;
  const [read] = await Promise.all([decode("talk", text), shelf.read()]);
  const same = shelf.kept.value.find(({ talk }) => JSON.stringify(talk) === JSON.stringify(read));
  shelf.hold(same ?? { talk: read, path: "" });
  shelf.keep();
  player.begin("reading");
  void player.showPin(0);
}

export function saveTalk(talk: Talk): void {
  const name = talk.title.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "talk";
  const file = encode("talk", talk).then((code) => new Blob([`${FILE_TITLE}\n${code}\n`]));
  void deliver(`${name}.mwt-talk`, file);
}

/** The pin on show has an address, so that a reload in class comes back to it. */
export function followAddress(lab: Lab, address: Address): void {
  const { shelf, role, place, dialog } = lab.part(TalkPlayer);
  const ownHash = computed((): string => {
    const [{ path }, index] = [shelf.held.value, place.value?.index ?? 0];
    if (!role.value || role.value === "making") return "";
    return index > 0 ? `#${path}/${index + 1}` : `#${path}`;
  });
  address.watch(() => {
    const route = address.hash().match(ROUTE);
    if (route) {
      follow(lab, route).catch(({ message }: Error) =>
        notify(`${asSentence(message)} What you see is not the link's content.`, "error"),
      );
    } else if (ownHash.value)
      [role.value, place.value, dialog.value] = [undefined, undefined, undefined];
  });
  let written = "";
  lab.life.watch(ownHash, (hash) => {
    if (hash !== written && (hash || address.hash() === written)) address.replace(hash);
    written = hash;
  });
}
