import type { JSX } from "preact";
import { count } from "../../base/format.ts";
import type { Offer, Shapes } from "../../base/types.ts";
import { fitView, toScreen } from "../../base/view.ts";

type Props = { offers: readonly Offer[]; onChoose: (reading: number) => void };

const [WIDTH, HEIGHT] = [180, 120];
/** With more points than this, a ring round each of the disputed ones would hide the picture. */
const MOST_RINGS = 12;

const MOST_DOTS = 1500;

const key = (point: readonly number[]): string => point.join(" ");

/** The points that some other reading lacks, where the readings agree on all the rest. */
function disputed(offer: Offer, offers: readonly Offer[]): [number, number][] {
  if (offers.some(({ sketch, count, shapes }) => shapes || sketch.length < count)) return [];
  const sets = offers.map(({ sketch }) => new Set(sketch.map(key)));
  const own = offer.sketch.filter((point) => !sets.every((set) => set.has(key(point))));
  return own.length <= MOST_RINGS && 2 * own.length < offer.count ? own : [];
}

/** Starts with a capital unless that would change an axis, and gives each axis a line. */
function heading(label: string): string {
  const text = label.replace(", y is ", "\ny is ");
  return /^[xy] /.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1);
}

function Outlines({ shapes, places }: { shapes: Shapes; places: string[] }): JSX.Element {
  const line = (corners: number[]): string => `M${corners.map((at) => places[at]).join(" ")}`;
  return (
    <g>
      {shapes.polygons.map((rings) => (
        <path key={rings} d={rings.map((ring) => `${line(ring)}Z`).join("")} />
      ))}
      <path d={shapes.segments.map(line).join("")} />
    </g>
  );
}

function Sketch({ offer, offers }: { offer: Offer; offers: readonly Offer[] }): JSX.Element {
  // Points and shapes are shown in one frame, so that they can be compared.
  const framed = offers.find(({ shapes }) => shapes) ?? offer;
  const view = fitView(Float64Array.from(framed.sketch.flat()), WIDTH - 8, HEIGHT - 8);
  const places = offer.sketch.map((point) => toScreen(view, point).join(" "));
  const stride = Math.ceil(places.length / MOST_DOTS);
  const dots = places.filter((_, index) => index % stride === 0).map((place) => `M${place}h0`);
  const size = Math.min(Math.max(30 / Math.sqrt(framed.sketch.length), 1.4), 4.5);
  return (
    <svg class="thumbnail sketch" viewBox={`-4 -4 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
      {offer.shapes && <Outlines shapes={offer.shapes} places={places} />}
      <path d={dots.join("")} stroke-width={size} />
      {disputed(offer, offers).map((point) => {
        const [cx, cy] = toScreen(view, point);
        return <circle key={point} cx={cx} cy={cy} r={5.5} />;
      })}
    </svg>
  );
}

/** A small picture of each way to read a file. */
export function Readings({ offers, onChoose }: Props): JSX.Element {
  const isOfShapes = offers.some(({ shapes }) => shapes);
  const startAlike = new Set(offers.map(({ sketch }) => key(sketch[0] ?? []))).size === 1;
  const detail = ({ sketch, shapes }: Offer): string => {
    if (isOfShapes) return shapes ? "the sides must be edges" : "joined freely";
    if (startAlike && offers.length > 1) return "";
    return `first at (${sketch[0]?.map((value) => +value.toPrecision(7)).join(", ")})`;
  };
  return (
    <ul class="readings" data-count={offers.length}>
      {offers.map((offer, index) => (
        <li key={offer}>
          <button type="button" class="example" onClick={() => onChoose(index + 1)}>
            <Sketch offer={offer} offers={offers} />
            <strong>{heading(offer.label)}</strong> <span>{count(offer.count, "point")}</span>{" "}
            <span>{detail(offer)}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
