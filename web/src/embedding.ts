/** Life inside another site's frame, and the snippet that puts us there. */

import { type Address, filtered, linkTo } from "./address";
import { escapeHtml } from "./typeset";

export const isFramed = window.parent !== window;

/** A page of many frames starts Python only in those that are scrolled to. */
export function whenOnScreen(): Promise<void> {
  if (!isFramed) return Promise.resolve();
  return new Promise((resolve) => {
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(document.documentElement);
  });
}

/** For fit-frames.ts, if the host page runs it. */
export function reportHeight(): void {
  const report = () => parent.postMessage({ henselLabHeight: Math.ceil(document.body.offsetHeight) }, "*");
  new ResizeObserver(report).observe(document.body);
  addEventListener("message", (event) => event.source === parent && event.data === "henselLabHeight?" && report());
}

export function embedSnippet(address: Address, locked: boolean, fitted: boolean): string {
  const params = filtered(address.params, (name) => name !== "projector" && name !== "lock");
  const source = linkTo({ ...address, params: { ...params, embed: "1", ...(locked ? { lock: "1" } : {}) } });
  const frame =
    `<iframe src="${escapeHtml(source).replaceAll("&#38;", "&amp;")}" title="Hensel Lab" width="100%" ` +
    `height="720" loading="lazy" style="border: 0" allow="clipboard-write"></iframe>`;
  const script = escapeHtml(new URL("fit-frames.js", location.href).href);
  // The closing tag is split so that this code can itself stand inside a script element.
  return fitted ? `${frame}\n<script src="${script}" async><${"/"}script>` : frame;
}
