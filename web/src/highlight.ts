/** Pointing at, or focusing, anything with a `data-key` lights everything else with that key. */

export function linkHighlights(): void {
  let linked: Element[] = [];
  const follow = (event: Event) => {
    const key = event.target instanceof Element && event.target.closest("[data-key]")?.getAttribute("data-key");
    for (const element of linked) element.removeAttribute("data-linked");
    linked = key ? [...document.querySelectorAll(`[data-key="${CSS.escape(key)}"]`)] : [];
    for (const element of linked) element.setAttribute("data-linked", "");
  };
  document.addEventListener("pointerover", follow);
  document.addEventListener("focusin", follow);
}
