// Texts name points by number, through `pointName` and `edgeName`. Only where a text is shown do the
// points' own names take the numbers' place. So no sentence, and no parser of one, meets users' text.

/** What each point is called. It is empty or missing for a point that goes by its number. */
export type Names = readonly string[];

export const NO_NAMES: Names = [];

/** One point or one edge. Splitting a text by it leaves those at the odd places. */
export const TOKEN = /(\u2063\d+|\d+\u2060–\u2060\d+)/g;

/** How much of a name a sentence shows, a variable of the LP, and a diagram or a table. */
const MOST_LETTERS = 30;
export const LETTERS_IN_SUBSCRIPT = 10;
export const LETTERS_IN_BRIEF = 4;
const LETTERS = new Intl.Segmenter();

/** Names as they are shown: on one line, and with the point's number where two points share one. */
export function namesToShow(given: readonly string[], pointCount = given.length): Names {
  const names = given.map((name) =>
    name.replace(/[\s\p{Cc}\u202a-\u202e\u2060-\u2069]+/gu, " ").trim(),
  );
  const uses = new Map<string, number>();
  // A point with no name goes by its number, which another may have for a name.
  for (let point = 0; point < pointCount; point++) {
    const label = names[point] || String(point);
    uses.set(label, (uses.get(label) ?? 0) + 1);
  }
  return names.map((name, index) => (name && uses.get(name) !== 1 ? `${name} #${index}` : name));
}

export function lettersOf(text: string): string[] {
  return Array.from(LETTERS.segment(text), ({ segment }) => segment);
}

/** "Ber" for Bergen and "Sta12" for Station 12, or as much more as tells it from the other names. */
function abbreviation(name: string, names: Names): string | undefined {
  const number = name.match(/\d*$/)?.[0] ?? "";
  const letters = lettersOf(name.slice(0, name.length - number.length));
  for (let kept = LETTERS_IN_BRIEF - 1; kept + number.length < LETTERS_IN_SUBSCRIPT; kept++) {
    const start = letters.slice(0, kept).join("").trimEnd();
    const isAlike = (other: string): boolean =>
      other !== name && other.startsWith(start) && other.match(/\d*$/)?.[0] === number;
    if (!names.some(isAlike)) return start + number;
  }
  return undefined;
}

/** A point's name or number. A long name loses its middle, as names tend to differ at either end. */
export function labelOf(index: number, names: Names, most = MOST_LETTERS): string {
  const name = names[index];
  if (!name) return String(index);
  const letters = lettersOf(name);
  if (letters.length <= most) return name;
  if (most <= LETTERS_IN_BRIEF)
    return abbreviation(name, names) ?? labelOf(index, names, LETTERS_IN_SUBSCRIPT);
  const kept = Math.floor((most - 1) / 3);
  return [...letters.slice(0, most - 1 - kept), "…", ...letters.slice(letters.length - kept)].join(
    "",
  );
}

/** The text with each point's name, in at most that many letters. */
export function withNames(text: string, names: Names, most?: number): string {
  return text.replace(TOKEN, (token) => {
    const points = token.match(/\d+/g)?.map(Number) ?? [];
    if (!points.some((point) => names[point])) return token.replace("\u2063", "");
    return points.map((point) => labelOf(point, names, most)).join("–");
  });
}
