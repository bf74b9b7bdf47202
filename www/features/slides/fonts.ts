// The page's own typefaces, in fixed weights: a PDF cannot embed a variable font.

import textGreek from "@fontsource/inter/files/inter-greek-400-normal.woff?url";
import boldGreek from "@fontsource/inter/files/inter-greek-600-normal.woff?url";
import text from "@fontsource/inter/files/inter-latin-400-normal.woff?url";
import bold from "@fontsource/inter/files/inter-latin-600-normal.woff?url";
import signs from "@fontsource/roboto/files/roboto-math-400-normal.woff?url";
import titleGreek from "@fontsource/source-serif-4/files/source-serif-4-greek-600-normal.woff?url";
import variable from "@fontsource/source-serif-4/files/source-serif-4-latin-400-italic.woff?url";
import title from "@fontsource/source-serif-4/files/source-serif-4-latin-600-normal.woff?url";
import { create, type Font } from "fontkit";
import type { Fonts } from "./typeset.ts";

async function load(address: string): Promise<Font> {
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok) throw new Error("A font could not be loaded. Check the connection.");
  return create(new Uint8Array(await response.arrayBuffer())) as Font;
}

export async function loadFonts(): Promise<Fonts> {
  const [[mathematics], ...faces] = await Promise.all(
    [[signs], [text, textGreek], [bold, boldGreek], [title, titleGreek], [variable]].map(
      (addresses) => Promise.all(addresses.map(load)),
    ),
  );
  const [plain, strong, heading, italic] = faces.map((own) => [...own, mathematics]);
  return { text: plain, bold: strong, title: heading, variable: italic };
}
