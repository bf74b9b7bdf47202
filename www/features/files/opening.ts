import { signal } from "@preact/signals";
import { count } from "../../base/format.ts";
import { propertiesOf, relisted } from "../../base/reshape.ts";
import type { Choices, FileOutcome, Preview, Question, Shapes } from "../../base/types.ts";
import { invoke, inWorker } from "../../client/job.ts";
import { lab } from "../../lab/page.ts";
import type { Problem } from "../../state/document.ts";
import { announcing } from "../../ui/deliver.ts";
import { notify } from "../../ui/notice.ts";
import { checkCertificate, isCertificate } from "../proof/index.ts";
import { claimAsOwn, openWork } from "../share/index.ts";
import { isTalkSource, openTalkSource } from "../talk/index.ts";

/** Something to read, with the user's answers so far. `name` is what messages call it. */
export type Source = {
  name: string;
  content: Blob;
  choices?: Choices;
  /** The work whose list of points this is. Its settings and shapes stay. */
  edits?: Problem;
};

export type Refusal = Extract<FileOutcome, { outcome: "refused" }>;

/** A file that waits for an answer. `message` is absent where the user asked to choose again. */
export const inquiry = signal<
  (Pick<Question, "offers" | "columns"> & { source: Source; message?: string }) | undefined
>();

/** The table that these points came from, whose columns can be chosen again. */
export const lastTable = signal<
  { source: Source; preview: Preview; points: Float64Array } | undefined
>();

let latest: Source | undefined;

function refusalOf({ message }: Error): Refusal {
  return { outcome: "refused", message, line: undefined, question: undefined };
}

function read({ name, content, choices = {} }: Source): Promise<FileOutcome> {
  const job = inWorker(async (remote) => {
    await invoke(remote, "checkFileSize", content.size);
    return invoke(remote, "readFile", new Uint8Array(await content.arrayBuffer()), choices, name);
  });
  return job.catch(refusalOf);
}

async function openCertificate(source: Source): Promise<undefined> {
  const { name, content } = source;
  const show = await announcing(`Checking ${name}…`, checkCertificate(lab, content, name));
  if (source !== latest) return;
  inquiry.value = undefined;
  notify(`Read a certificate from ${name}. It holds.`);
  show();
  claimAsOwn();
}

function contents(points: Float64Array, { polygons, segments }: Shapes): string {
  const parts = [count(points.length / 2, "point")];
  if (polygons.length > 0) parts.push(count(polygons.length, "polygon"));
  if (segments.length > 0) parts.push(count(segments.length, "required edge"));
  return new Intl.ListFormat("en-GB").format(parts);
}

/** Opens the source, or asks about it. Returns the refusal if there is nothing to ask. */
export async function tryOpening(source: Source): Promise<Refusal | undefined> {
  latest = source;
  if (await isCertificate(source.content)) return openCertificate(source).catch(refusalOf);
  if (await isTalkSource(source.content)) return openTalkSource(source.content).catch(refusalOf);
  const found = await announcing(`Reading ${source.name}…`, read(source));
  if (source !== latest) return undefined;
  if (found.outcome === "refused") {
    if (!found.question) return found;
    inquiry.value = { source, ...found.question, message: found.message };
    return undefined;
  }
  const { points, shapes, features, notices, preview, state } = found;
  inquiry.value = undefined;
  lastTable.value = preview && { source, preview, points };
  for (const { start, end, properties } of features) {
    for (const polygon of shapes.polygons.slice(start, end)) propertiesOf.set(polygon, properties);
  }
  notify([`Read ${contents(points, shapes)} from ${source.name}.`, ...notices].join(" "));
  const { edits } = source;
  const hasOwn = shapes.polygons.length + shapes.segments.length > 0;
  const kept = hasOwn ? shapes : edits?.shapes && relisted(edits.shapes, edits.points, points);
  if (state) openWork(points, state);
  else lab.doc.open({ points, shapes: kept, settings: edits?.settings ?? {} });
  claimAsOwn();
  return undefined;
}

export async function openSource(source: Source): Promise<void> {
  const refusal = await tryOpening(source);
  if (refusal)
    notify(`Cannot open ${source.name}: ${refusal.message.replace(/\.$/, "")}.`, "error");
}

async function openPoly(poly: File, node: File): Promise<void> {
  await openSource({ name: poly.name, content: poly, choices: { node_file: await node.text() } });
}

export function openFiles(list: FileList | null | undefined): void {
  const files = [...(list ?? [])];
  const [poly, node] = [/\.poly$/i, /\.node$/i].map((end) =>
    files.find(({ name }) => end.test(name)),
  );
  const [file, another] = files;
  if (poly && node && files.length === 2) {
    openPoly(poly, node).catch(() => notify(`Cannot open ${node.name}.`, "error"));
  } else if (another)
    notify("Open one file at a time, or a .poly file with its .node file.", "error");
  else if (file) void openSource({ name: file.name, content: file });
}
