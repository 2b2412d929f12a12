/** Prose as plain text, to name a heading or a button: a name is not computed from MathML. */

import type { Prose } from "./model";

const SIGNS: Record<string, string> = {
  allowbreak: "",
  cdot: "·",
  cdots: "…",
  equiv: "≡",
  ldots: "…",
  left: "",
  right: "",
  text: "",
  bmod: "mod",
  pmod: "mod ",
};

export function spoken(text: Prose): string {
  return text
    .replace(/\\tint\{\w+\}\{\d+\}|\\whole\{\d+\}/g, "")
    .replace(/\\frac\{(.*?)\}\{(?=[\w{])/g, "$1/")
    .replace(/\\([a-z]+)/g, (_, name: string) => SIGNS[name] ?? name)
    .replace(/[\\${}]/g, "");
}
