/** The type of each metric, and each series with its labels and without its value, from Prometheus's text format. */
export function seriesIn(scrape: string): string[] {
  return scrape
    .split("\n")
    .filter((line) => line !== "" && !line.startsWith("# HELP"))
    .map((line) => (line.startsWith("#") ? line : line.slice(0, line.lastIndexOf(" "))))
    .sort();
}

/** The released series that no query would find today. A series may have gained labels. */
export function missingSeries(released: string[], today: string[]): string[] {
  const offered = today.map(partsOf);
  return released.filter((series) => !offered.some((parts) => partsOf(series).every((part) => parts.includes(part))));
}

function partsOf(series: string): string[] {
  const [name = ""] = series.split("{");
  return [name, ...(series.match(/\w+="(?:[^"\\]|\\.)*"/g) ?? [])];
}
