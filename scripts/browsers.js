// Finds the browsers that are installed, so that no test tool has to download its own.

import { existsSync } from "node:fs";
import { onPath } from "./programs.js";

/** @returns {string | undefined} The program in CHROMIUM, or else one that is installed. */
export function findChromium() {
  return (
    process.env.CHROMIUM ??
    onPath("chromium", "chromium-browser", "google-chrome", "google-chrome-stable") ??
    [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
    ].find(existsSync)
  );
}

/** @returns {string | undefined} The program in FIREFOX, or else one that is installed. */
export function findFirefox() {
  return (
    process.env.FIREFOX ??
    onPath("firefox-esr", "firefox") ??
    [
      "/Applications/Firefox.app/Contents/MacOS/firefox",
      "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
    ].find(existsSync)
  );
}

/** @returns {import("@playwright/test").LaunchOptions} How Playwright starts Chromium. */
export function chromiumOptions() {
  // The shell draws no window round a page, and so opens one in half the time.
  const shell = process.env.CHROMIUM ? undefined : onPath("chromium-headless-shell");
  return { executablePath: shell ?? findChromium(), args: ["--disable-gpu", "--disable-quic"] };
}
