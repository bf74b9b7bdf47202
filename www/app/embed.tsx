import { h, render } from "preact";
import { OPENING } from "../features/gallery/examples.ts";
import { EmbedBar } from "../features/share/Share.tsx";
import type { Address } from "../state/host.ts";

/** Fills a frame with the figure of its link, or else of the opening example. */
export async function showFigure(root: HTMLElement, address: Address): Promise<void> {
  await import("../figure/main.ts");
  const content = address.hash() ? { src: address.hash() } : { points: OPENING.make().points };
  const figure = h("mwt-figure", { ...content, style: "height: calc(100dvh - 1.9rem)" });
  render([<EmbedBar key="bar" address={address} />, figure], root);
  addEventListener("hashchange", () => location.reload());
}
