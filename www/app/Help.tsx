import { CircleHelp } from "lucide-preact";
import type { JSX } from "preact";
import { Dialog, DialogButton } from "../ui/Dialog.tsx";
import { Paragraph } from "../ui/Prose.tsx";
import { Table } from "../ui/Table.tsx";
import { Glossary } from "../ui/Term.tsx";

const LEAD = `A triangulation joins points by edges that do not cross, until no more fit. Its weight
  is their total length. Finding the minimum weight triangulation (MWT) is NP-hard, and this page
  does it, with proof, by the method of Kyoda, Imai, Takeuchi and Tajima. Lessons, in the header,
  goes through it from the start.`;

const IDEAS = [
  [
    "Relax",
    `Give each edge a number x: 1 if it is used and 0 if not. A linear program (LP) also allows
      anything between. That is quick to solve, and its weight is a lower bound.`,
  ],
  [
    "Cut",
    `When the LP's answer is no triangulation, add an inequality that every triangulation obeys
      but this answer breaks. The bound rises.`,
  ],
  [
    "Branch",
    `When cuts stop helping, take a partly used edge and try both: in, and out. A branch whose
      bound cannot beat the best so far is closed. Where the gap is wide, lift to an LP of
      triangles instead.`,
  ],
];

const CONTROLS = [
  ["Add a point", "Click", "Tap", "Shift + arrows, Enter"],
  ["Move a point", "Drag", "Drag", "P, Enter, Shift + arrows"],
  [
    "Name a point",
    "Click it, and type below",
    "Tap it, and type below",
    "P, Enter, Tab to the field",
  ],
  ["Remove a point", "Right-click", "Hold", "P, Delete"],
  ["Require an edge", "Click its ends", "Tap its ends", "D, then P and Enter at each"],
  [
    "Draw an outline or a hole",
    "More tools, Draw shapes",
    "Edit, Draw shapes",
    "D, then Enter at each corner",
  ],
  ["Free a required edge", "Right-click", "Hold", "E, Delete"],
  ["Inspect an edge", "Point at it", "Hold", "E"],
  ["Pan and zoom", "Drag, wheel", "Drag, pinch", "+, −, and 0 to fit"],
  ["Go through the run", "Timeline", "Timeline", "Space, arrows, Home, End"],
  ["Undo and redo", "Toolbar", "Toolbar", "Ctrl + Z, Ctrl + Shift + Z"],
];

function Help({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Dialog title="How it works" onClose={onClose} wide>
      <Paragraph class="help-lead">{LEAD}</Paragraph>
      <ol class="help-ideas">
        {IDEAS.map(([name, idea]) => (
          <li key={name}>
            <h3>{name}</h3>
            <Paragraph>{idea}</Paragraph>
          </li>
        ))}
      </ol>
      <Table
        class="ruled help-controls"
        heads={["To", "Mouse", "Touch", "Keyboard"]}
        rows={CONTROLS}
      />
      <Glossary />
    </Dialog>
  );
}

export function HelpButton(): JSX.Element {
  return <DialogButton label="Help" icon={CircleHelp} compact="always" opens={Help} />;
}
