import type { Box, Pen } from './lane-view.ts';

const FAINT = '#8b867299';
/** In pixels. Narrower than this, a bar is a plain stripe. */
export const WIDE = 6;
/** Any higher, and the letters would lose their tops. */
const TOP_LINE = 8;

/** It follows the theme. A bar with such words on it lets the ground show through, to suit any. */
export function inkOf(pen: Pen): string {
  return getComputedStyle(pen.canvas).color;
}

/** Starts at the edge of the view if the mark began before it. */
export function write(
  pen: Pen,
  words: string,
  { left, room, top, height }: Box,
  colour: string,
  indent = 5,
): boolean {
  const x = Math.max(0, left) + indent;
  const fits = room - x > 7 && words !== '' && pen.measureText(words).width + 2 <= room - x;
  pen.fillStyle = colour;
  if (fits) pen.fillText(words, x, Math.max(TOP_LINE, top + height / 2 + 1));
  return fits;
}

export function bar(pen: Pen, { left, right, top, height }: Box, fill: string): void {
  pen.fillStyle = fill;
  if (right - left < WIDE) {
    pen.fillRect(left, top, right - left, height);
    return;
  }
  pen.beginPath();
  pen.roundRect(left, top, right - left - 1, height, 4);
  pen.fill();
}

/** A faint line along the floor, for a part that is doing nothing. */
export function paintRest(pen: Pen, box: Box, label: string): void {
  pen.fillStyle = FAINT;
  pen.fillRect(box.left, box.top + box.height - 2, box.right - box.left, 2);
  write(pen, label, box, inkOf(pen));
}

/** More power stands taller. */
export function byPower(box: Box): Box {
  const height = box.height * (0.3 + (0.7 * box.mark.amount) / 100);
  return { ...box, height, top: box.top + box.height - height };
}

/** For something that takes no time. */
export function paintPin(pen: Pen, box: Box, label: string, colour: string): void {
  pen.fillStyle = colour;
  pen.fillRect(box.left - 1, box.top, 2.5, box.height);
  if (box.room - box.left < WIDE) return;
  pen.beginPath();
  pen.arc(box.left, box.top + box.height / 2, 4.5, 0, 2 * Math.PI);
  pen.fill();
  if (!write(pen, label, box, inkOf(pen), 8) && label.includes(String(box.mark.value)))
    write(pen, String(box.mark.value), box, inkOf(pen), 8);
}
