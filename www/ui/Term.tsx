import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { TERMS, type Term } from "../explain/glossary.ts";
import "./term.css";

const MARGIN = 8;
/** In these a term is no stop for the keyboard, which has the glossary. */
const NO_STOP = "h1, h2, h3, legend, label, button, a";

let tips = 0;

/** Shows the meaning over the words, outside the panel, which would clip it. Returns the undoing. */
function showTip(words: HTMLElement, { name, meaning }: Term): () => void {
  const [tip, title] = [document.createElement("p"), document.createElement("strong")];
  title.textContent = name;
  tip.append(title, " ", meaning);
  tip.className = "term-tip";
  tip.id = `term-tip-${++tips}`;
  tip.setAttribute("role", "tooltip");
  (words.closest("dialog") ?? document.body).append(tip);
  words.setAttribute("aria-describedby", tip.id);
  const place = (): void => {
    const [{ left, top, bottom }, { width, height }] = [
      words.getBoundingClientRect(),
      tip.getBoundingClientRect(),
    ];
    const above = top - height - MARGIN / 2;
    tip.style.left = `${Math.max(Math.min(left, innerWidth - width - MARGIN), MARGIN)}px`;
    tip.style.top = `${above >= MARGIN ? above : bottom + MARGIN / 2}px`;
  };
  place();
  addEventListener("scroll", place, { capture: true });
  return () => {
    removeEventListener("scroll", place, { capture: true });
    words.removeAttribute("aria-describedby");
    tip.remove();
  };
}

/** Words that show their meaning to a pointer, a tap or the keyboard's focus. */
export function TermWords({ term, words }: { term: Term; words: string }): JSX.Element {
  const element = useRef<HTMLElement>(null);
  const [shown, setShown] = useState(false);
  useLayoutEffect(() => {
    if (element.current && !element.current.closest(NO_STOP)) element.current.tabIndex = 0;
  }, []);
  useLayoutEffect(() => {
    if (!shown || !element.current || element.current.closest("button, a")) return undefined;
    const [hide, life] = [showTip(element.current, term), new AbortController()];
    const listening = { signal: life.signal, capture: true };
    addEventListener("keydown", ({ key }) => key === "Escape" && setShown(false), listening);
    addEventListener(
      "pointerdown",
      ({ target }) => setShown(target === element.current),
      listening,
    );
    return () => {
      life.abort();
      hide();
    };
  }, [shown, term]);
  return (
    // biome-ignore lint/a11y: the words are text, and the handlers only show their description
    <span
      ref={element}
      class="term"
      onPointerMove={({ pointerType }) => pointerType === "mouse" && setShown(true)}
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && setShown(false)}
      onClick={() => setShown(true)}
      onFocus={() => setShown(true)}
      onBlur={() => setShown(false)}
    >
      {words}
    </span>
  );
}

/** Every term with its meaning, folded away. */
export function Glossary(): JSX.Element {
  return (
    <details class="glossary more">
      <summary>Glossary: {TERMS.length} terms</summary>
      <dl>
        {TERMS.map(({ name, meaning }) => (
          <div key={name}>
            <dt>{name}</dt> <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
