/** Optional, for a page that embeds Hensel Lab: makes each of its frames as tall as its content. */

const TALLEST = 20_000;

addEventListener("message", (event: MessageEvent<{ henselLabHeight?: unknown } | null>) => {
  const height = event.data?.henselLabHeight;
  if (typeof height !== "number" || !(height > 0)) return;
  for (const frame of document.querySelectorAll("iframe")) {
    if (frame.contentWindow === event.source) frame.style.height = `${Math.min(height, TALLEST)}px`;
  }
});

// A frame that loaded before this script has reported its height already.
for (const frame of document.querySelectorAll<HTMLIFrameElement>('iframe[src*="embed=1"]')) {
  frame.contentWindow?.postMessage("henselLabHeight?", "*");
}
