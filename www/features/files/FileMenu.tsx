import { useLab } from "../../lab/context.ts";
import "./files.css";
import { useSignal } from "@preact/signals";
import { FolderOpen } from "lucide-preact";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Menu } from "../../ui/Menu.tsx";
import { saveWork } from "../share/index.ts";
import { CoordinateList } from "./CoordinateList.tsx";
import { MenuItem } from "./MenuItem.tsx";
import { Opener } from "./opening.ts";

function ChooseAgain(): JSX.Element | null {
  const lab = useLab();
  const { inquiry, lastTable } = lab.part(Opener);
  const table = lastTable.value;
  if (table?.points !== lab.doc.points.value) return null;
  const ask = (): void => {
    inquiry.value = { source: table.source, offers: [], columns: table.preview };
  };
  return <MenuItem label="Choose columns…" hint="for x and y" onClick={ask} />;
}

export function FileMenu(): JSX.Element {
  const lab = useLab();
  const opener = useLab().part(Opener);
  const picker = useRef<HTMLInputElement>(null);
  const listing = useSignal(false);
  const onPick = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    opener.openFiles(currentTarget.files);
    // Otherwise picking the same file again, once it is mended, would raise no event.
    currentTarget.value = "";
  };
  return (
    <>
      <Menu label="File" icon={FolderOpen} compact="narrow">
        <MenuItem
          label="Open a file…"
          hint="or drop or paste one"
          onClick={() => picker.current?.click()}
        />
        <MenuItem
          label="Edit coordinates…"
          hint="as a list"
          onClick={() => (listing.value = true)}
        />
        <ChooseAgain />
        <MenuItem label="Save work" hint="to open later" onClick={() => saveWork(lab)} />
        <hr />
        <p class="menu-foot">
          Reads “x y” lines, CSV, TSV, JSON, GeoJSON, WKT, TSPLIB, .node, .poly, OBJ and OFF. Files
          stay on this device.
        </p>
      </Menu>
      <input ref={picker} type="file" multiple hidden onChange={onPick} />
      {listing.value && <CoordinateList onClose={() => (listing.value = false)} />}
    </>
  );
}
