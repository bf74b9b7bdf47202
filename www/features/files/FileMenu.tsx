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

/** Not once the table's points have been edited, as opening it again would undo that. */
function ShowTable(): JSX.Element | null {
  const lab = useLab();
  const { table, tablePoints, showsTable } = lab.part(Opener);
  const points = lab.doc.points.value;
  if (!table.value || (tablePoints.value ?? points) !== points) return null;
  return (
    <MenuItem
      label="Rows and columns…"
      hint="of the last table"
      onClick={() => (showsTable.value = true)}
    />
  );
}

export function FileMenu(): JSX.Element {
  const lab = useLab();
  const opener = lab.part(Opener);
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
        <ShowTable />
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
