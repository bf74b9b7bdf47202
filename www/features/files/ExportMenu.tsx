import { Download } from "lucide-preact";
import type { JSX } from "preact";
import { useLab } from "../../lab/context.ts";
import { Menu } from "../../ui/Menu.tsx";
import { exportCertificate, whyNoCertificate } from "../proof/index.ts";
import { openSlides } from "../slides/index.ts";
import { exportPicture, exportProgram, exportResult, exportTrace, shownRound } from "./exports.ts";
import { MenuItem } from "./MenuItem.tsx";

function Items(): JSX.Element {
  const lab = useLab();
  const unsolved = !lab.run.solution.value;
  const round = shownRound(lab)?.step;
  const programHint =
    round?.type === "round" ? `round ${round.round}, with its cuts` : "no round yet";
  return (
    <>
      <p class="eyebrow">This picture</p>
      <MenuItem
        label="SVG"
        hint="for slides and the web"
        onClick={() => exportPicture(lab, "svg")}
      />
      <MenuItem label="PNG" hint="for anywhere" onClick={() => exportPicture(lab, "png")} />
      <MenuItem label="TikZ" hint="for LaTeX" onClick={() => exportPicture(lab, "tex")} />
      <hr />
      <p class="eyebrow">{unsolved ? "The result, once solved" : "The result"}</p>
      <MenuItem
        label="JSON"
        hint="for programs"
        disabled={unsolved}
        onClick={() => exportResult(lab, "json")}
      />
      <MenuItem
        label="GeoJSON"
        hint="for maps"
        disabled={unsolved}
        onClick={() => exportResult(lab, "geojson")}
      />
      <MenuItem
        label="OBJ"
        hint="for mesh tools"
        disabled={unsolved}
        onClick={() => exportResult(lab, "obj")}
      />
      <MenuItem
        label="Certificate"
        hint={whyNoCertificate(lab) ?? "a proof that it is optimal"}
        disabled={!!whyNoCertificate(lab)}
        onClick={() => exportCertificate(lab)}
      />
      <hr />
      <p class="eyebrow">The run</p>
      <MenuItem
        label="Slides…"
        hint="PDF, Beamer or animation"
        disabled={!lab.run.timeline.value.last}
        onClick={() => openSlides(lab)}
      />
      <MenuItem
        label="CPLEX LP"
        hint={programHint}
        disabled={!round}
        onClick={() => exportProgram(lab)}
      />
      <MenuItem
        label="Trace"
        hint="one event a line"
        disabled={!lab.run.timeline.value.last}
        onClick={() => exportTrace(lab)}
      />
    </>
  );
}

export function ExportMenu(): JSX.Element {
  return (
    <Menu label="Export" icon={Download} compact="narrow">
      <Items />
    </Menu>
  );
}
