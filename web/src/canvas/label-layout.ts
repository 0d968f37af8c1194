import type { Size } from "../geometry/rect";

export interface LabelLine {
  readonly text: string;
  readonly size: number;
  readonly bold: boolean;
  /** The line's middle, measured down from the middle of the tile. */
  readonly y: number;
}

export interface LabelText {
  /** A word that goes before the title, on a line of its own where there is room for two. */
  readonly lead?: string;
  readonly title: string;
  readonly caption: string | undefined;
}

/** The width of a text at a font size of 1. */
export type Measure = (text: string) => number;

const LINE_HEIGHT = 1.18;
const CAPTION_SCALE = 0.76;
const SHRINK_STEP = 0.9;
const MAX_LINES = 4;

/**
 * Fits a title, and a caption if there is room, into a box. The title takes the largest size at which no word
 * breaks; failing that it takes `minSize` and is cut short. A box too small for a few letters gets nothing.
 */
export function layOutLabel(text: LabelText, box: Size, minSize: number, measure: Measure): LabelLine[] {
  if (box.height < minSize * LINE_HEIGHT || box.width < minSize * 1.8) return [];
  const words = text.title.split(/\s+/).filter(Boolean);
  const capacity = (size: number) => Math.min(Math.floor(box.height / (size * LINE_HEIGHT)), MAX_LINES);
  const linesAt = (size: number) => [...(text.lead ? [text.lead] : []), ...wrap(words, box.width / size, measure)];
  const fits = (size: number) => {
    const lines = linesAt(size);
    return lines.length <= capacity(size) && lines.every((line) => measure(line) * size <= box.width);
  };

  let size = Math.max(9 + Math.min(box.width, box.height) / 15, minSize);
  while (size > minSize && !fits(size)) size = Math.max(size * SHRINK_STEP, minSize);

  const wrapped = linesAt(size);
  const last = Math.max(capacity(size), 1) - 1;
  const lines = [...wrapped.slice(0, last), wrapped.slice(last).join(" ")]
    .filter(Boolean)
    .map((line) => ({ text: shorten(line, box.width / size, measure), size, bold: true }));

  const captionSize = Math.max(size * CAPTION_SCALE, minSize);
  const roomForCaption = (lines.length * size + captionSize * 1.1) * LINE_HEIGHT <= box.height;
  // Half a reference such as "List 1…" would name another list, so a caption is whole or absent.
  if (text.caption && roomForCaption && measure(text.caption) * captionSize <= box.width) {
    lines.push({ text: text.caption, size: captionSize, bold: false });
  }
  return centred(lines);
}

function wrap(words: readonly string[], width: number, measure: Measure): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && measure(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function shorten(line: string, width: number, measure: Measure): string {
  if (measure(line) <= width) return line;
  let kept = "";
  for (const letter of line) {
    if (measure(`${kept}${letter}…`) > width) break;
    kept += letter;
  }
  return `${kept.trimEnd()}…`;
}

function centred(lines: Omit<LabelLine, "y">[]): LabelLine[] {
  const heightOf = ({ size, bold }: Omit<LabelLine, "y">) => size * LINE_HEIGHT * (bold ? 1 : 1.1);
  let top = -lines.reduce((sum, line) => sum + heightOf(line), 0) / 2;
  return lines.map((line) => {
    top += heightOf(line);
    return { ...line, y: top - (line.size * LINE_HEIGHT) / 2 };
  });
}
