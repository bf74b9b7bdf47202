/**
 * The colours that carry meaning. The page also sets each as a CSS variable of the same name.
 * The cut families take their hues from Okabe and Ito's colour-blind-safe palette.
 */
const LIGHT = {
  paper: "#fdfcfa",
  ink: "#1d2129",
  muted: "#626875",
  /** Edges whose x the LP chose, and the bound that they give. */
  lp: "#2450c8",
  /** Faces that are still open. */
  wash: "#7d8fb8",
  crossing: "#d04a02",
  dominance: "#1f9bd1",
  clique: "#d99200",
  "odd-cycle": "#bf4f9b",
  polygon: "#00946b",
};

export type Paint = keyof typeof LIGHT;
export type Palette = Record<Paint, string>;

const DARK: Palette = {
  paper: "#14161c",
  ink: "#e9eaee",
  muted: "#9da3b1",
  lp: "#86a6ff",
  wash: "#8a9ccb",
  crossing: "#ff8347",
  dominance: "#5fd0f5",
  clique: "#f5c242",
  "odd-cycle": "#ee8fcd",
  polygon: "#35d0a0",
};

export const PALETTES: Record<"light" | "dark", Palette> = { light: LIGHT, dark: DARK };
