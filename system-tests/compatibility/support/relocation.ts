/** When a fixture was recorded or is used, and on which loopback ports, by what listens there. */
export interface Surroundings {
  time: string;
  ports: Record<string, number>;
}

export type Relocate = (text: string) => string;

const PORT = /(?<![\w.-])\d{5}(?![\w.-])/g;
// As RFC 3339 and PostgreSQL write it. The fraction and the zone that follow stay as they are.
const DATE_AND_TIME = /(\d{4}-\d\d-\d\d)([T ])(\d\d:\d\d:\d\d)/g;
// In the journal, and in a cookie.
const UNIX_SECONDS = /(?<="(?:at|expires)": ?)\d{10}(?!\d)/g;

/**
 * Rewrites a fixture's text as if it had been recorded here and now, and changes no format. A recorded port may belong
 * to someone else by now, and taps, edits and cookies are rightly forgotten once they are old.
 */
export function relocation(from: Surroundings, to: Surroundings): Relocate {
  const ports = new Map(Object.entries(from.ports).map(([name, port]) => [`${port}`, to.ports[name] ?? port]));
  const seconds = Math.floor((Date.parse(to.time) - Date.parse(from.time)) / 1000);
  return (text) =>
    text
      .replace(PORT, (port) => `${ports.get(port) ?? port}`)
      .replace(UNIX_SECONDS, (then) => `${Number(then) + seconds}`)
      .replace(DATE_AND_TIME, (_, date: string, between: string, time: string) =>
        new Date(Date.parse(`${date}T${time}Z`) + seconds * 1000).toISOString().slice(0, 19).replace("T", between),
      );
}
