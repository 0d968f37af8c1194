/** The same values as board-service's thumbnails. */
export const NAMED_COLORS: Readonly<Record<string, string>> = {
  red: "#e5484d",
  orange: "#f76b15",
  yellow: "#f5d90a",
  green: "#30a46c",
  blue: "#3e8bff",
  purple: "#8e4ec6",
  pink: "#e93d9c",
  gray: "#8b8d98",
};

export const GROUND = "#09090b";
const WHITE = "#ffffff";
const BLACK = "#000000";
const VISIBLE_EDGE_CONTRAST = 3;

export function hexOf(color: string): string {
  return NAMED_COLORS[color] ?? color;
}

function channels(hex: string): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
}

function luminance(hex: string): number {
  const [red = 0, green = 0, blue = 0] = channels(hex).map((channel) => {
    const level = channel / 255;
    return level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The WCAG contrast ratio, from 1 to 21. */
export function contrast(a: string, b: string): number {
  const [first, second] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(first, second) / Math.min(first, second);
}

function mix(base: string, other: string, amount: number): string {
  const toward = channels(other);
  const mixed = channels(base).map((channel, at) => Math.round(channel + ((toward[at] ?? 0) - channel) * amount));
  return `#${mixed.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

export interface TilePaint {
  readonly fill: string;
  readonly edge: string | undefined;
  readonly ink: string;
}

/** Pure black or pure white reaches 4.5:1 on any colour; softer inks do not. */
function inkOn(fill: string): string {
  return contrast(fill, WHITE) >= 4.5 ? WHITE : BLACK;
}

export function tilePaint(color: string, outlined: boolean, pressed = false): TilePaint {
  const hex = hexOf(color);
  const lostInTheDark = contrast(hex, GROUND) < VISIBLE_EDGE_CONTRAST;
  const edge = lostInTheDark ? mix(hex, WHITE, 0.4) : hex;
  const resting = outlined ? mix(GROUND, hex, 0.14) : hex;
  const fill = pressed ? mix(hex, WHITE, 0.55) : resting;
  return { fill, edge: outlined || lostInTheDark ? edge : undefined, ink: inkOn(fill) };
}
