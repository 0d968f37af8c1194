import { init } from "echarts";
import { PROXIED_RELAY, RELAY } from "./peers";
import { BUSY, type Results, SHOWBOARD, SOAK_STEP_SECONDS } from "./results";

const PERCENTILES = [0, 25, 50, 65, 75, 85, 90, 94, 96, 98, 99, 99.4, 99.6, 99.8, 99.9];
const COLORS: Record<string, string> = {
  [SHOWBOARD]: "#0b62d6",
  [BUSY]: "#0b62d6",
  "Node-RED": "#c2352b",
  "QLC+": "#b87800",
  [RELAY]: "#9a9da5",
  [PROXIED_RELAY]: "#4b4e57",
};

/** Tap latency by percentile, with the tail stretched as HdrHistogram's plots have it, above the soak's memory. */
export function plot(results: Results): string {
  const chart = init(null, null, { renderer: "svg", ssr: true, width: 900, height: 660 });
  const left = 64;
  const right = 210;
  const { ours, other, isEmpty } = results.against;
  const sideBySide = isEmpty
    ? []
    : Object.entries({ "Side by side: this build": ours, "Side by side: the other": other });
  chart.setOption({
    animation: false,
    backgroundColor: "#fff",
    title: [
      { text: "Tap to OSC packet, in milliseconds", left, top: 12 },
      { text: "Memory of everything while busy, in MB", left, top: 430 },
    ],
    grid: [
      { left, right, top: 52, height: 330 },
      { left, right, top: 470, height: 140 },
    ],
    xAxis: [
      { type: "log", min: 1, max: 1000, axisLabel: { formatter: (oneIn: number) => `p${100 - 100 / oneIn}` } },
      { gridIndex: 1, max: "dataMax", axisLabel: { formatter: "{value} min" } },
    ],
    yAxis: [{ type: "log" }, { gridIndex: 1, min: 0, interval: 500 }],
    series: [
      ...[...results.taps, ...sideBySide].map(([name, latencies]) => ({
        name,
        type: "line",
        showSymbol: false,
        color: COLORS[name],
        lineStyle: { width: name.startsWith(SHOWBOARD) ? 3 : 1.5, type: name === BUSY ? "dashed" : "solid" },
        endLabel: { show: true, formatter: name, color: "inherit" },
        labelLayout: { moveOverlap: "shiftY" },
        data: PERCENTILES.map((percentile) => [100 / (100 - percentile), latencies.at(percentile)]),
      })),
      {
        type: "line",
        showSymbol: false,
        color: COLORS[SHOWBOARD],
        xAxisIndex: 1,
        yAxisIndex: 1,
        data: results.soak.map((megabytes, step) => [((step + 1) * SOAK_STEP_SECONDS) / 60, Math.round(megabytes)]),
      },
    ],
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}
