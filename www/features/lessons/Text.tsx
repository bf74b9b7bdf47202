import type { ComponentChild, JSX } from "preact";
import type { Term } from "../../explain/glossary.ts";
import { typeset } from "../../ui/Prose.tsx";

function marked(text: string, met: Set<Term>): ComponentChild[] {
  return text.split(/(\*\*[^*]+\*\*|\*[^*]+\*)/).map((part, index) => {
    if (index % 2 === 0) return typeset(part, met);
    const Tag = part.startsWith("**") ? "strong" : "var";
    return <Tag key={index}>{typeset(part.replaceAll("*", ""), met)}</Tag>;
  });
}

/** A line of a lesson, with its **new words** and *variables* set apart. */
export function Text({ text }: { text: string }): JSX.Element {
  return <span>{marked(text, new Set())}</span>;
}

export function Paragraphs({ text }: { text: string }): JSX.Element {
  const met = new Set<Term>();
  return (
    <>
      {text.split(/\n\s*\n/).map((paragraph) => (
        <p key={paragraph} class="story-text">
          {marked(paragraph, met)}
        </p>
      ))}
    </>
  );
}
