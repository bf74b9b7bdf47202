const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau upsilon phi chi psi omega";

/** What stands for a character that TeX would obey, or that its own fonts lack. */
const SPELLINGS: Record<string, string> = {
  ...Object.fromEntries([..."#$%&_{}"].map((sign) => [sign, `\\${sign}`])),
  ...Object.fromEntries([..."<>|"].map((sign) => [sign, `$${sign}$`])),
  ...Object.fromEntries(
    GREEK.split(" ").map((name, index) => [
      String.fromCodePoint(0x3b1 + index),
      name === "-" ? "o" : `$\\${name}$`,
    ]),
  ),
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  '"': "''",
  "\u00a0": "~",
  "\u2060": "",
  "–": "--",
  "−": "$-$",
  "×": "$\\times$",
  "≤": "$\\le$",
  "≥": "$\\ge$",
  "′": "$'$",
  "…": "\\dots{}",
};

/** Text as TeX that prints it, with "2 1/2" as a fraction and "3–7" kept on one line. */
export function texOf(text: string): string {
  const special = /(\d+)\u2060–\u2060(\d+)|(?:(\d+)\u00a0)?(\d+)\/(\d+)|\s|[^\w]|_/gu;
  return text.replace(special, (found, from, to, whole = "", top, bottom) => {
    if (from) return `\\mbox{${from}--${to}}`;
    if (top) return `$${whole}\\frac{${top}}{${bottom}}$`;
    return SPELLINGS[found] ?? (/[\s\p{Cc}]/u.test(found) ? " " : found);
  });
}
