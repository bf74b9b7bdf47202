import { signal } from "@preact/signals";
import { count } from "../../base/format.ts";
import type { Choices, FileOutcome, Preview, Question, Shapes } from "../../base/types.ts";
import { invoke, inWorker } from "../../client/job.ts";
import type { Lab } from "../../lab/lab.ts";
import type { Problem } from "../../state/document.ts";
import { announcing } from "../../ui/deliver.ts";
import { notify } from "../../ui/notice.ts";
import { checkCertificate, isCertificate } from "../proof/index.ts";
import { Keeper, openWork } from "../share/index.ts";
import { isTalkSource, openTalkSource } from "../talk/index.ts";
import { relisted } from "./relist.ts";

/** Something to read, with the user's answers so far. `name` is what messages call it. */
export type Source = {
  name: string;
  content: Blob;
  choices?: Choices;
  /** The work whose list of points this is. Its settings and shapes stay. */
  edits?: Problem;
};

export type Refusal = Extract<FileOutcome, { outcome: "refused" }>;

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

function contents(points: Float64Array, { polygons, segments }: Shapes): string {
  const parts = [count(points.length / 2, "point")];
  if (polygons.length > 0) parts.push(count(polygons.length, "polygon"));
  if (segments.length > 0) parts.push(count(segments.length, "required edge"));
  return new Intl.ListFormat("en-GB").format(parts);
}

/** Opens files, pasted text and the list of coordinates in a lab. */
export class Opener {
  readonly #lab: Lab;
  /** Whether a file is being dragged over the window. */
  readonly isHovering = signal(false);
  /** A file that waits for an answer. `message` is absent where the user asked to choose again. */
  readonly inquiry = signal<
    (Pick<Question, "offers" | "columns"> & { source: Source; message?: string }) | undefined
  >();
  /** The table that these points came from, whose columns can be chosen again. */
  readonly lastTable = signal<
    { source: Source; preview: Preview; points: Float64Array } | undefined
  >();
  #latest: Source | undefined;

  constructor(lab: Lab) {
    this.#lab = lab;
  }

  /** Opens the source, or asks about it. Returns the refusal if there is nothing to ask. */
  async tryOpening(source: Source): Promise<Refusal | undefined> {
    this.#latest = source;
    if (await isCertificate(source.content)) return this.#openCertificate(source).catch(refusalOf);
    if (await isTalkSource(source.content))
      return openTalkSource(this.#lab, source.content).catch(refusalOf);
    const found = await announcing(`Reading ${source.name}…`, read(source));
    if (source !== this.#latest) return undefined;
    if (found.outcome === "refused") {
      if (!found.question) return found;
      this.inquiry.value = { source, ...found.question, message: found.message };
      return undefined;
    }
    const { points, shapes, attributes, notices, preview, state } = found;
    this.inquiry.value = undefined;
    this.lastTable.value = preview && { source, preview, points };
    notify([`Read ${contents(points, shapes)} from ${source.name}.`, ...notices].join(" "));
    const { edits } = source;
    const isBare =
      shapes.polygons.length + shapes.segments.length + Object.keys(attributes).length === 0;
    try {
      const drawing =
        edits && isBare ? await relisted(edits, points) : { points, shapes, attributes };
      if (state) openWork(this.#lab, points, state);
      else this.#lab.doc.open({ ...drawing, settings: edits?.settings ?? {} });
    } catch (error) {
      return refusalOf(error as Error);
    }
    this.#lab.part(Keeper).claimAsOwn();
    return undefined;
  }

  async openSource(source: Source): Promise<void> {
    const refusal = await this.tryOpening(source);
    if (refusal)
      notify(`Cannot open ${source.name}: ${refusal.message.replace(/\.$/, "")}.`, "error");
  }

  async #openPoly(poly: File, node: File): Promise<void> {
    await this.openSource({
      name: poly.name,
      content: poly,
      choices: { node_file: await node.text() },
    });
  }

  openFiles(list: FileList | null | undefined): void {
    const files = [...(list ?? [])];
    const [poly, node] = [/\.poly$/i, /\.node$/i].map((end) =>
      files.find(({ name }) => end.test(name)),
    );
    const [file, another] = files;
    if (poly && node && files.length === 2) {
      this.#openPoly(poly, node).catch(() => notify(`Cannot open ${node.name}.`, "error"));
    } else if (another)
      notify("Open one file at a time, or a .poly file with its .node file.", "error");
    else if (file) void this.openSource({ name: file.name, content: file });
  }

  async #openCertificate(source: Source): Promise<undefined> {
    const { name, content } = source;
    const show = await announcing(`Checking ${name}…`, checkCertificate(this.#lab, content, name));
    if (source !== this.#latest) return;
    this.inquiry.value = undefined;
    notify(`Read a certificate from ${name}. It holds.`);
    show();
    this.#lab.part(Keeper).claimAsOwn();
  }
}
