import { Download } from "lucide-preact";
import type { JSX } from "preact";
import { cross } from "../../base/crossing.ts";
import { count, edgeName, integer, list, pointName, weight } from "../../base/format.ts";
import { ringSides } from "../../base/sides.ts";
import type { Exhibit, Leaf } from "../../base/types.ts";
import { between, edgeLength, holds, pointAt, turn } from "../../base/view.ts";
import { useLab } from "../../lab/context.ts";
import { Heading } from "../../panels/Heading.tsx";
import { Button } from "../../ui/Button.tsx";
import { Select } from "../../ui/fields.tsx";
import { type Entry, Ledger } from "../../ui/Ledger.tsx";
import { type Prices, PriceView } from "./prices.ts";
import { type Proof, Proving, save } from "./state.ts";

function caseName({ with: used, without }: Leaf, index: number): string {
  const forbidden =
    without.length > 3 ? count(without.length, "edge") : list(without.map(edgeName));
  const parts = [
    used.length > 0 && `with ${list(used.map(edgeName))}`,
    without.length > 0 && `without ${forbidden}`,
  ];
  return `${index + 1}: ${parts.filter(Boolean).join(", ")}`;
}

function casesOf({ verified: { bounds }, leaves }: Exhibit): string {
  const listed = leaves.length < bounds.length ? `. These are the first ${leaves.length}` : "";
  return `One set of prices falls short, so there are ${integer(bounds.length)} cases${listed}`;
}

/** Whether an opened certificate is about what was on the canvas. */
function subjectOf({ difference, shapes }: Exhibit): string {
  return difference
    ? `This proves nothing about the points that you had, as ${difference}. Undo brings yours back.`
    : `It is about the very points ${shapes ? "and shapes " : ""}that you had open.`;
}

function borderName({ verified }: Exhibit): string {
  return verified.polygons > 0 ? "border" : "hull";
}

function Bound({ exhibit, of, bound, precision }: Prices): JSX.Element {
  const { border, leaves } = exhibit;
  const half = border.reduce((sum, edge) => sum + edgeLength(exhibit.points, edge) / 2, 0);
  const priced = border.reduce((sum, edge) => sum + of(edge), 0);
  const entries: Entry[] = [
    { label: `Half the ${borderName(exhibit)}'s length`, amount: half },
    { label: `The prices of its ${integer(border.length)} edges`, amount: priced },
    { label: "Negative reduced costs, at worst", amount: bound - half - priced },
  ];
  const total = `Every triangulation${leaves.length > 1 ? " in this case" : ""} weighs at least`;
  return <Ledger name="The bound" entries={entries} total={total} precision={precision} />;
}

/** Why a triangle is no part of any triangulation, if it is not. */
function faultOf(corners: readonly number[], { exhibit }: Prices): string | undefined {
  const { points } = exhibit;
  const [a, b, c] = corners.map((corner) => pointAt(points, corner));
  if (turn(a, b, c) === 0) return "These points lie on a line, so they form no triangle.";
  const others = [...new Set(exhibit.edges)].filter((point) => !corners.includes(point));
  const held = others.find((point) => holds(points, corners, pointAt(points, point)));
  if (held !== undefined)
    return `This triangle holds point ${pointName(held)}, so no triangulation has it.`;
  const required = [...exhibit.border, ...exhibit.walls];
  const crossed = required.find((edge) =>
    ringSides(corners).some((side) => cross(points, side, edge)),
  );
  if (crossed) return `This triangle crosses ${edgeName(crossed)}, which is required.`;
  const centre = between(between(a, b, 1 / 2), c, 1 / 3);
  const isInside = !exhibit.shapes || exhibit.triangles.some((own) => holds(points, own, centre));
  return isInside ? undefined : "This triangle lies outside the region.";
}

function ReducedCost({ prices }: { prices: Prices }): JSX.Element {
  const corners = useLab().part(PriceView).triangle.value;
  if (!corners)
    return <p class="note">Point at a triangle, or pick any three points, for its reduced cost.</p>;
  const fault = faultOf(corners, prices);
  if (fault) return <p class="note">{fault}</p>;
  const sides = ringSides(corners);
  const entries: Entry[] = [
    {
      label: "Half its perimeter",
      amount: sides.reduce((sum, side) => sum + edgeLength(prices.exhibit.points, side) / 2, 0),
    },
    ...sides.map((side) => ({
      label: `less the price from ${side[0]} to ${side[1]}`,
      amount: -prices.of(side),
    })),
  ];
  return (
    <Ledger
      name="Reduced cost"
      entries={entries}
      total={`Reduced cost of triangle ${corners.map(pointName).join(", ")}`}
      precision={prices.precision}
    />
  );
}

type Props = Extract<Proof, { state: "checked" }> & { prices: Prices };

export function Checked({ prices, certificate, file, hadPoints }: Props): JSX.Element {
  const { verified, leaves } = prices.exhibit;
  const { leaf } = useLab().part(Proving).viewing.value;
  const scope = prices.exhibit.shapes ? " that the shapes allow" : "";
  return (
    <>
      <Heading
        phase="Checked in exact arithmetic"
        title={`Nothing is lighter than ${weight(verified.weight)}`}
        text={`Each edge has a price along its arrow, and the opposite one against it. A triangle's
          reduced cost is half its perimeter, less the prices round it. Inner prices cancel, so a
          triangulation weighs what the ${borderName(prices.exhibit)} gives, plus its triangles' reduced
          costs. All ${count(verified.triangles, "empty triangle")}${scope} were checked.`}
      />
      {hadPoints && <p class="note">{subjectOf(prices.exhibit)}</p>}
      {leaves.length > 1 && (
        <Select
          label={casesOf(prices.exhibit)}
          value={leaf.value}
          options={leaves.map((own, index) => [index, caseName(own, index)] as const)}
          onChange={(index) => (leaf.value = index)}
        />
      )}
      <Bound {...prices} />
      {!file && (
        <Button
          label="Save the certificate"
          icon={Download}
          look="outline"
          onClick={() => save(certificate)}
        />
      )}
      <div>
        <h3 class="eyebrow">One triangle</h3>
        <ReducedCost prices={prices} />
      </div>
    </>
  );
}
