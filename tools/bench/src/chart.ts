import type { Row } from "./row.js";

const [LABEL_WIDTH, PLOT_WIDTH, ROW_HEIGHT, TOP] = [440, 400, 21, 52];
const TICKS = [1, 2, 5, 10, 20, 50, 100];
const [LEAST, MOST] = [0.5, 200];

const STYLE = `text { font: 12px system-ui, sans-serif; fill: #18211e } .page { fill: #fff } .grid { stroke: #dde3e0 }
.met { fill: #17705f } .missed { fill: #c77700 } .target { stroke: #18211e; stroke-width: 2 }
@media (prefers-color-scheme: dark) { text { fill: #e6ecea } .page { fill: #151a19 } .grid { stroke: #2c3533 }
.met { fill: #3fae96 } .target { stroke: #e6ecea } }`;

const escape = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function xOf(ratio: number): number {
  const share = Math.log(Math.min(MOST, Math.max(LEAST, ratio)) / LEAST) / Math.log(MOST / LEAST);
  return Math.round(LABEL_WIDTH + share * PLOT_WIDTH);
}

function drawRow({ name, ratio, target = 0 }: Row, index: number): string {
  const y = TOP + index * ROW_HEIGHT;
  const [from, to] = [xOf(1), xOf(ratio)].sort((a, b) => a - b);
  return [
    `<text x="${LABEL_WIDTH - 8}" y="${y + 11}" text-anchor="end">${escape(name)}</text>`,
    `<rect class="${ratio < target ? "missed" : "met"}" x="${from}" y="${y}" width="${to - from}" height="14" rx="2"/>`,
    target > 0 ? `<path class="target" d="M${xOf(target)} ${y - 2}v18"/>` : "",
    `<text x="${Math.max(to, xOf(target)) + 6}" y="${y + 11}">${Number(ratio.toPrecision(3))}×</text>`,
  ].join("");
}

/** A bar for each row that is against the suite's own peer, on a logarithmic scale. */
export function drawChart(allRows: Row[]): string {
  const rows = allRows.filter(({ against }) => !against);
  const [width, height] = [LABEL_WIDTH + PLOT_WIDTH + 50, TOP + rows.length * ROW_HEIGHT + 10];
  const grid = TICKS.map(
    (tick) =>
      `<path class="grid" d="M${xOf(tick)} ${TOP - 6}V${height - 10}"/><text x="${xOf(tick)}" y="${TOP - 12}" text-anchor="middle">${tick}×</text>`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" role="img">`,
    `<title>How many times better Covey is than its peer, for each benchmark</title><style>${STYLE}</style>`,
    `<rect class="page" width="${width}" height="${height}"/>`,
    `<text x="${xOf(1)}" y="18">Times better than the peer. A tick marks the target.</text>`,
    ...grid,
    ...rows.map(drawRow),
    "</svg>\n",
  ].join("\n");
}
