import { type ComponentChild, type ComponentProps, type JSX, toChildArray } from "preact";
import { type Names, NO_NAMES, TOKEN, withNames } from "../base/names.ts";
import { findTerms, type Term } from "../explain/glossary.ts";
import { useLab } from "../lab/context.ts";
import { TermWords } from "./Term.tsx";

function fractionsAndTerms(text: string, met: Set<Term>): ComponentChild[] {
  // A sentence may be broken over lines in the source, even within a term.
  const line = text.replace(/\n\s*/g, " ");
  return line.split(/(\u00a0?\d+\/\d+)/).map((part, index) =>
    index % 2 === 0 ? (
      findTerms(part, met).map(({ text, term }) =>
        term ? <TermWords key={term.name} term={term} words={text} /> : text,
      )
    ) : (
      <span key={index} class="fraction">
        {part}
      </span>
    ),
  );
}

/** A text's names, fractions and terms. Texts that share `met` mark a term once among them. */
export function typeset(text: string, met: Set<Term>, names: Names = NO_NAMES): ComponentChild[] {
  return text.split(TOKEN).map((part, index) => {
    if (index % 2 === 0) return fractionsAndTerms(part, met);
    const named = withNames(part, names);
    // A name may look like a fraction or a term, or run from right to left.
    return named === withNames(part, NO_NAMES) ? (
      named
    ) : (
      <bdi key={index} class="point-name">
        {named}
      </bdi>
    );
  });
}

/** Text in which "2 1/2" is set as a fraction, and each term of the glossary shows its meaning. */
export function Prose({ text }: { text: string }): JSX.Element {
  return <span>{typeset(text, new Set(), useLab().doc.names.value)}</span>;
}

/** A paragraph whose plain words are set as `Prose`, among any other children. */
export function Paragraph({ children, ...rest }: ComponentProps<"p">): JSX.Element {
  const [met, names] = [new Set<Term>(), useLab().doc.names.value];
  const set = (child: ComponentChild): ComponentChild =>
    typeof child === "string" ? typeset(child, met, names) : child;
  return <p {...rest}>{toChildArray(children).map(set)}</p>;
}
