import base from "../styles/base.css?inline";
import controls from "../styles/controls.css?inline";
import stage from "../styles/stage.css?inline";
import own from "./figure.css?inline";

/** The page's own rules, made independent of the host's root and its font size. */
export const STYLES = new CSSStyleSheet();
STYLES.replaceSync(
  [base, controls, stage, own]
    .join("")
    .replaceAll(":root", ".guest")
    .replace(/([\d.]+)rem\b/g, (_, size: string) => `${16 * Number(size)}px`),
);
