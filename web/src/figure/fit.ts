/** Chooses one scale for all the figures of a panel, so that their type is the same size. */

import type { Figure } from "../model";

export interface Room {
  width: number;
  height: number;
  /** The scale below which type gets hard to read here, and the one above which it gets clumsy. */
  smallest: number;
  largest: number;
}

const GAP = 16;
const CAPTION = 30;
const INCREMENT = 0.02;

/** Room for the title and the buttons above the drawing. */
export function captionWidth(figure: Figure): number {
  const letters = figure.title.replace(/\\tint\{\w+\}\{\d+\}|\\whole\{\d+\}|\\[a-z]+|[${}^_]/g, "").length;
  return Math.min(8.6 * letters + 28 * figure.controls.length + 36, 320);
}

/** The figures wrap as words do. */
function heightAt(figures: Figure[], scale: number, room: Room): number {
  let [total, rowHeight, rowWidth] = [0, 0, 0];
  for (const figure of figures) {
    const width = Math.max(figure.width * scale, captionWidth(figure));
    if (rowWidth + width > room.width) [total, rowHeight, rowWidth] = [total + rowHeight, 0, 0];
    rowWidth += width + GAP;
    rowHeight = Math.max(rowHeight, figure.height * scale + (figure.title ? CAPTION : 0));
  }
  return total + rowHeight;
}

/** The largest scale that fits the room; failing that, the largest that saves a row. */
export function fitScale(figures: Figure[], room: Room): number {
  const widest = room.width / Math.max(...figures.map((figure) => figure.width));
  const top = Math.max(Math.min(room.largest, widest), room.smallest);
  for (let scale = top; scale >= room.smallest; scale -= INCREMENT) {
    if (heightAt(figures, scale, room) <= room.height) return scale;
  }
  const natural = Math.min(Math.max(1, room.smallest), top);
  const saving = heightAt(figures, room.smallest, room) / room.smallest / (heightAt(figures, natural, room) / natural);
  return saving < 0.85 ? room.smallest : natural;
}
