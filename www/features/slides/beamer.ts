import { writeFigure } from "../../../pkg/mwt.js";
import type { Diagram } from "../../draw/diagram.ts";
import { figureOf } from "../../draw/figure.ts";
import type { LegendKey } from "../../picture/keys.ts";
import {
  type Deck,
  PICTURE,
  type Slide,
  type SlideCut,
  VARIABLE,
  vectorShapes,
  type Writer,
} from "./slide.ts";
import { NOT_IN_TEX, texOf } from "./tex.ts";

/** In a Beamer frame, pdfTeX's memory ends at about 8,000. The rest is for the talk's own packages. */
const MOST_LINES = 5000;
/** Beamer holds a frame whole and reads it again for each overlay, so a long one is split. */
const MOST_FRAME_CHARACTERS = 250_000;

const MACROS = String.raw`\usepackage{tikz}
\newsavebox{\mwtwords}
\newsavebox{\mwtpart}
% A picture, the words beside it, the legend under it, and the chart and figures under the words.
\newcommand{\mwtstep}[5]{%
  \begin{tikzpicture}[x=\textwidth, y=0.9\textheight, inner sep=0pt]
    \useasboundingbox (0,0) rectangle (1,1);
    \node at (0.29,0.53) {\resizebox{0.6\textwidth}{!}{#1}};
    \node[anchor=north west] at (0.61,0.98) {\sbox{\mwtwords}{%
      \parbox[b]{0.39\textwidth}{\raggedright\footnotesize #2}}%
      \ifdim\dimexpr\ht\mwtwords+\dp\mwtwords>0.7\textheight
        \resizebox*{!}{0.7\textheight}{\usebox{\mwtwords}}%
      \else\usebox{\mwtwords}\fi};
    \node[anchor=base west, text=mwt-muted, font=\tiny] at (0.02,0) {\mwtfit{0.57\textwidth}{#3}};
    \node[anchor=south west] at (0.61,0.085) {\mwtfit{0.39\textwidth}{#4}};
    \node[anchor=base west, font=\footnotesize] at (0.61,0) {#5};
  \end{tikzpicture}}
\newcommand{\mwtfit}[2]{\sbox{\mwtpart}{\tikzset{anchor=center}#2}%
  \ifdim\wd\mwtpart>#1\resizebox{#1}{!}{\usebox{\mwtpart}}\else\usebox{\mwtpart}\fi}
\newcommand{\mwtheading}[2]{%
  {\scriptsize\bfseries\color{mwt-muted}#1\par}\smallskip{\large\bfseries\boldmath #2\par}\medskip}
\newcommand{\mwtcut}[3]{\par\bigskip{\color{#1}\vrule width 1.6pt}\hfill
  \parbox{0.95\linewidth}{\raggedright\scriptsize\textbf{#2}\par\smallskip
    \mwtfit{\linewidth}{\arraycolsep=1pt\renewcommand{\arraystretch}{1.3}$#3$}}}
\newcommand{\mwtinset}[1]{\par\medskip\mwtfit{\linewidth}{#1}\par}
\newcommand{\mwtkey}[3]{\tikz[baseline=-0.5ex]{#1\draw[#2] (0pt,0pt) -- (10pt,0pt);}~#3\quad}
\newcommand{\mwtfigure}[3]{%
  \makebox[0.15\textwidth][l]{\shortstack[l]{\tiny\color{mwt-muted}\strut #2\\\bfseries\color{#1}#3}}}`;

/** A subscript of numbers is mathematics, and one with names is text. */
function variableTex(letter: string, subscript: string): string {
  const isNumbers = /^[\d,]+$/.test(subscript);
  return `${letter}_{${isNumbers ? subscript : `\\mbox{\\tiny ${texOf(subscript)}}`}}`;
}

function cutTex({ paint, name, terms, more, sign, rhs, rows }: SlideCut): string {
  const cell = (words: string): string => `\\mbox{${texOf(words)}}`;
  const sum = [
    ...terms.map((term) => variableTex("x", term)),
    ...(more > 0 ? [cell(`${more} more`)] : []),
  ];
  const lines = [
    `& ${sum.join(" &+& ")} & ${sign === "≤" ? "\\le" : "\\ge"} & ${rhs}`,
    ...rows.map(({ name, values }) => {
      const cells = values.map(cell);
      return `${cell(name)}\\ & ${cells.slice(0, -1).join(" &+& ")} &=& ${cells.at(-1)}`;
    }),
  ];
  const array = `\\begin{array}{l*{${2 * sum.length + 1}}c}${lines.join(" \\\\ ")}\\end{array}`;
  return `\n  \\mwtcut{mwt-${paint}}{${texOf(name)}}{${array}}`;
}

function tableTex(rows: string[][]): string {
  const cell = (text: string): string =>
    text
      .split(VARIABLE)
      .map((part, index) =>
        index % 2 ? `$${variableTex(part[0], part.slice(3, -1))}$` : texOf(part),
      )
      .join("");
  const lines = rows.map((row) => row.map(cell).join(" & "));
  const body = `${lines.slice(0, -1).join(" \\\\ ")} \\\\ \\hline ${lines.at(-1)}`;
  return `\\begin{tabular}[b]{@{}l*{${rows[0].length - 1}}r@{}}${body}\\end{tabular}`;
}

function keyTex({ text, paint, width, opacity = 1, dash, halo }: LegendKey): string {
  const pen = (share: number, thickness: number): string =>
    `mwt-${paint}!${Math.round(100 * share)}, line width=${thickness / 2}pt`;
  const band = halo ? `\\draw[${pen(0.16, halo)}] (0pt,0pt) -- (10pt,0pt);` : "";
  const pattern = dash ? `, dash pattern=on ${dash[0] / 2}pt off ${dash[1] / 2}pt` : "";
  return `\\mwtkey{${band}}{${pen(opacity, width)}${pattern}}{${texOf(text)}}`;
}

function overlay(slide: Slide, { palette }: Deck): string {
  const tikz = (diagram: Diagram): string => {
    const figure = figureOf(slide.name, diagram.shapes, diagram, palette);
    const source = new TextDecoder().decode(writeFigure(figure, "tex"));
    return `%\n${source.trimEnd().replaceAll("–", "--")}`;
  };
  const { cut, inset, table, chart } = slide;
  const under = inset ? tikz(inset) : table && tableTex(table);
  const paragraphs = slide.text.split(/\s*\n\s*/).map(texOf);
  const figures = slide.figures.map(
    ({ name, value, paint }) => `\\mwtfigure{mwt-${paint}}{${texOf(name)}}{${texOf(value)}}`,
  );
  return `\\only<+>{\\mwtstep{${tikz({ ...PICTURE, shapes: vectorShapes(slide, MOST_LINES) })}}{%
  \\mwtheading{${texOf(slide.phase)}}{${texOf(slide.title)}}
  ${paragraphs.join("\\par\\smallskip\n  ")}${cut ? cutTex(cut) : ""}${under ? `\n  \\mwtinset{${under}}` : ""}}{%
  ${slide.legend.map(keyTex).join("")}}{${chart ? tikz(chart) : ""}}{%
  ${figures.join("")}}}%
`;
}

/** Letters stay as they are in the source. Under pdfLaTeX, those that it lacks print as a box. */
function encoding(source: string, lacking: readonly string[]): string {
  if (!/[^\n -~]/.test(source)) return "";
  const boxes = lacking.map((letter) => {
    const code = letter.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    return `  \\DeclareUnicodeCharacter{${code}}{\\ensuremath{\\square}}\n`;
  });
  return `\\usepackage{iftex}
\\ifpdftex
  \\usepackage[T1]{fontenc}
  \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}
${boxes.join("")}\\fi
`;
}

/** A whole document, in which each step is an overlay and its words are TeX to edit. */
export function beamerWriter(deck: Deck): Writer {
  const frames: string[] = [];
  const colours = Object.entries(deck.palette).map(
    ([paint, colour]) => `\\definecolor{mwt-${paint}}{HTML}{${colour.slice(1).toUpperCase()}}`,
  );
  return {
    add(slide) {
      const next = overlay(slide, deck);
      const room = MOST_FRAME_CHARACTERS - (frames.at(-1)?.length ?? Infinity);
      frames.push(next.length <= room ? frames.pop() + next : next);
    },
    end() {
      const source = texOf(deck.title) + frames.join("");
      const lacking = [...new Set(source.match(NOT_IN_TEX))];
      const file = new Blob([
        `\\documentclass[aspectratio=169]{beamer}
\\title{${texOf(deck.title)}}
\\setbeamertemplate{navigation symbols}{}
\\setbeamersize{text margin left=4mm, text margin right=6mm}

% To use the frames in a talk of your own, copy from here to the start of the document.
${encoding(source, lacking)}${colours.join("\n")}
${MACROS}

\\begin{document}
`,
        ...frames.map((frame) => `\\begin{frame}\n${frame}\\end{frame}\n`),
        "\\end{document}\n",
      ]);
      return { file, lacking };
    },
  };
}
