/** Prose and TeX → HTML. */

import katex, { type KatexOptions } from "katex";
import type { Prose } from "./model";

const KATEX_OPTIONS: KatexOptions = {
  macros: {
    "\\tint": "\\htmlData{key=tint#2}{\\htmlClass{tinted #1}{#3}}",
    "\\whole": "\\htmlData{number=#1}{#2}",
  },
  trust: ({ command }) => command === "\\htmlData" || command === "\\htmlClass",
  strict: (code) => (code === "htmlExtension" ? "ignore" : "error"),
  maxExpand: 100_000,
};

const MOST_REMEMBERED = 600;
const remembered = new Map<string, string>();

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function typesetMath(tex: string): string {
  // Most formulas are a bare number, for which KaTeX would build a dozen elements.
  if (/^-?\d+$/.test(tex)) return `<span class="number">${tex.replace("-", "−")}</span>`;
  const tinted = /^\\tint\{(\w+)\}\{(\d+)\}\{(\d+)\}$/.exec(tex);
  if (tinted) return `<span class="number tinted ${tinted[1]}" data-key="tint${tinted[2]}">${tinted[3]}</span>`;
  const html = remembered.get(tex) ?? katex.renderToString(tex, { ...KATEX_OPTIONS, throwOnError: false });
  remembered.delete(tex);
  remembered.set(tex, html);
  if (remembered.size > MOST_REMEMBERED) remembered.delete(remembered.keys().next().value ?? "");
  return html;
}

export function typesetProse(text: Prose): string {
  // A word joiner keeps punctuation on the line of the formula that it follows.
  const words = (part: string) => escapeHtml(part).replace(/^[.,:;]/, "&#8288;$&");
  return text
    .split("$")
    .map((part, i) => (i % 2 ? typesetMath(part) : words(part)))
    .join("");
}
