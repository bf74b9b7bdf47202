// The code editor. It is fetched on first use.

import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { classHighlighter } from "@lezer/highlight";
import { EditorView, minimalSetup } from "codemirror";

export function createEditor(
  parent: HTMLElement,
  doc: string,
  onEdit: (source: string) => void,
): EditorView {
  const extensions = [
    minimalSetup,
    javascript(),
    syntaxHighlighting(classHighlighter),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": "Your code", tabindex: "0" }),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && onEdit(`${state.doc}`)),
  ];
  return new EditorView({ parent, doc, extensions });
}
