import { signal } from "@preact/signals";
import { count } from "../../base/format.ts";
import type { FileOutcome, Shapes } from "../../base/types.ts";
import type { Lab } from "../../lab/lab.ts";
import { announcing } from "../../ui/deliver.ts";
import { notify } from "../../ui/notice.ts";
import { checkCertificate, isCertificate } from "../proof/index.ts";
import { Keeper, openWork } from "../share/index.ts";
import { isTalkSource, openTalkSource } from "../talk/index.ts";
import { read, type Source, textOf } from "./reading.ts";
import { relisted } from "./relist.ts";

export type Refusal = Extract<FileOutcome, { outcome: "refused" }>;

function refusalOf({ message }: Error): Refusal {
  return { outcome: "refused", message, line: undefined, remedy: undefined };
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
  /** The last table, with the choices so far. They stay while its grid is closed. */
  readonly table = signal<Source | undefined>();
  readonly showsTable = signal(false);
  /** The points that the table gave, once it is open. */
  readonly tablePoints = signal<Float64Array | undefined>();
  /** What was typed in the list of coordinates and is not yet applied. */
  readonly draft = signal<string | undefined>();
  #latest: Source | undefined;

  constructor(lab: Lab) {
    this.#lab = lab;
  }

  /** Opens the source, or shows its table. Returns the refusal if no choice would help. */
  async tryOpening(source: Source): Promise<Refusal | undefined> {
    this.#latest = source;
    if (await isCertificate(source.content)) return this.#openCertificate(source).catch(refusalOf);
    if (await isTalkSource(source.content))
      return openTalkSource(this.#lab, source.content).catch(refusalOf);
    const found = await announcing(`Reading ${source.name}…`, read(source).catch(refusalOf));
    if (source !== this.#latest) return undefined;
    if (found.outcome === "refused") {
      // In the list, a broken line is mended where it was typed.
      const by = found.remedy?.by ?? "node-file";
      if (by === "node-file" || (by === "skip" && source.edits)) return found;
      this.#keepTable(source, undefined);
      return undefined;
    }
    const { points, shapes, attributes, notices, is_table, state } = found;
    this.#keepTable(is_table && !source.edits ? source : undefined, points);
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
    if (edits) this.draft.value = undefined;
    this.#lab.part(Keeper).claimAsOwn();
    return undefined;
  }

  async openSource(source: Source): Promise<void> {
    const refusal = await this.tryOpening(source);
    if (refusal)
      notify(`Cannot open ${source.name}: ${refusal.message.replace(/\.$/, "")}.`, "error");
  }

  /** A table that has given no points is shown. */
  #keepTable(source: Source | undefined, points: Float64Array | undefined): void {
    this.table.value = source;
    this.tablePoints.value = points;
    this.showsTable.value = !points;
  }

  async #openPoly(poly: File, node: File): Promise<void> {
    await this.openSource({
      name: poly.name,
      content: poly,
      choices: { node_file: await textOf(node) },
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
    this.showsTable.value = false;
    notify(`Read a certificate from ${name}. It holds.`);
    show();
    this.#lab.part(Keeper).claimAsOwn();
  }
}
