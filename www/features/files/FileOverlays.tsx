import { FileDown } from "lucide-preact";
import type { JSX } from "preact";
import { useLab } from "../../lab/context.ts";
import { Opener } from "./opening.ts";
import { TableDialog } from "./TableDialog.tsx";

/** What a file can put over the page: the place to drop it, and its table. */
export function FileOverlays(): JSX.Element {
  const { isHovering, showsTable, table } = useLab().part(Opener);
  return (
    <>
      {isHovering.value && (
        <div class="drop-target">
          <FileDown aria-hidden="true" />
          Drop the file to open it
        </div>
      )}
      {showsTable.value && table.value && (
        <TableDialog key={table.value.content} source={table.value} />
      )}
    </>
  );
}
