/** Pan and zoom that leave the page's own scrolling alone until the figure is enlarged. */

import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity, zoomTransform } from "d3-zoom";

export interface Zoom {
  by(factor: number): void;
  fit(): void;
  /** Pan to a part that the keyboard has reached. */
  reveal(part: SVGGraphicsElement): void;
}

export function attachZoom(
  svg: SVGSVGElement,
  initial: ZoomTransform | undefined,
  onZoom: (transform: ZoomTransform) => void,
): Zoom {
  const { width, height } = svg.viewBox.baseVal;
  const selection = select(svg);
  const isEnlarged = () => zoomTransform(svg).k > 1;
  const behaviour = zoom<SVGSVGElement, unknown>()
    .scaleExtent([1, 24])
    .translateExtent([
      [0, 0],
      [width, height],
    ])
    .clickDistance(4)
    .filter((event: MouseEvent | TouchEvent) => {
      if ("touches" in event) return event.touches.length > 1 || isEnlarged();
      return event.type === "wheel" ? event.ctrlKey || event.metaKey : isEnlarged() && !event.button;
    })
    .on("zoom", ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      svg.querySelector(".view")?.setAttribute("transform", transform.toString());
      svg.classList.toggle("enlarged", transform.k > 1);
      onZoom(transform);
    });
  selection.call(behaviour).on("dblclick.zoom", null);
  if (initial) behaviour.transform(selection, initial);
  return {
    by: (factor) => behaviour.scaleBy(selection, factor),
    fit: () => behaviour.transform(selection, zoomIdentity),
    reveal(part) {
      const box = part.getBBox();
      if (isEnlarged()) behaviour.translateTo(selection, box.x + box.width / 2, box.y + box.height / 2);
    },
  };
}
