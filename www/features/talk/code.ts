// A talk or a hand-in as text: "talk/v2." and then its JSON under gzip, whose CRC-32 and length
// show a code that was cut off or altered.

import * as v from "valibot";
import { fromBase64, toBase64 } from "../../base/base64.ts";
import { integer } from "../../base/format.ts";
import { type HandIn, HandInSchema, MOST, type Talk, TalkSchema } from "./talk.ts";

type Contents = { talk: Talk; "hand-in": HandIn };

const SCHEMAS = { talk: TalkSchema, "hand-in": HandInSchema };
const LIMITS = {
  talk: `${MOST.pins} pins or ${MOST.caption} characters to a caption`,
  "hand-in": `${integer(MOST.moves)} moves`,
};
/** Version 2 only adds to 1: links of version 4 in pins, and a hand-in's landmarks. */
const VERSION = 2;
/** Chat programs stop at base 64's two signs, so each is spelt as Z and a digit, and so is Z. */
const SPELT = "Z+/";
/** A browser unpacks each piece whole, to up to a thousand times its size. */
const PIECE_BYTES = 1024;

export const TOO_LARGE = `may hold ${integer(MOST.bytes / 1e6)} MB`;

export async function encode<Kind extends keyof Contents>(
  kind: Kind,
  content: Contents[Kind],
): Promise<string> {
  const json = new Blob([JSON.stringify(content)]).stream();
  const packed = await new Response(json.pipeThrough(new CompressionStream("gzip"))).arrayBuffer();
  const base64 = toBase64(new Uint8Array(packed));
  const letters = base64.replace(/[Z+/]/g, (sign) => `Z${SPELT.indexOf(sign)}`).replaceAll("=", "");
  return `${kind}/v${VERSION}.${letters}`;
}

/** Gives nothing for too much, and stops unpacking there. */
async function unpack(letters: string): Promise<string | undefined> {
  const base64 = letters.replace(/Z(.?)/g, (_, digit) => SPELT[digit] ?? "?");
  const packed = fromBase64(base64);
  let given = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(stream): void {
      if (given >= packed.length) stream.close();
      else stream.enqueue(packed.slice(given, given + PIECE_BYTES));
      given += PIECE_BYTES;
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("gzip")).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let bytes = 0; bytes <= MOST.bytes; ) {
    const { value } = await reader.read();
    if (!value) return new Blob(chunks).text();
    chunks.push(value);
    bytes += value.length;
  }
  return undefined;
}

/** Reads the code wherever it stands in the text. Rejects with a clause that names the cause. */
export async function decode<Kind extends keyof Contents>(
  kind: Kind,
  text: string,
): Promise<Contents[Kind]> {
  const [, version = VERSION, letters = ""] =
    text.match(new RegExp(`${kind}/v(\\d+)\\.([0-9A-Za-z]*)`)) ?? [];
  if (Number(version) > VERSION)
    throw new Error(`the ${kind} is of version ${version}, which needs a newer copy of the page`);
  const content: unknown = await unpack(letters)
    .then((json) => json && JSON.parse(json))
    .catch(() => Promise.reject(new Error(`the ${kind} was cut off or altered`)));
  if (content === undefined) throw new Error(`the ${kind} is too large: one ${TOO_LARGE}`);
  if (v.is(SCHEMAS[kind], content)) return content as Contents[Kind];
  throw new Error(`the ${kind} is malformed, or has more than ${LIMITS[kind]}`);
}
