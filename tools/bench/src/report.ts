import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, machine, type } from "node:os";
import { drawChart } from "./chart.js";
import type { Row } from "./row.js";

const DOCS = new URL("../../../docs/", import.meta.url);
const HEADINGS = ["Row", "Covey", "Peer", "Times better", "Target", "Floor"];
const TITLES = {
  core: "Core, against libsession-wasm 0.0.10",
  matrix: "Matrix, against matrix-js-sdk 43",
  together: "Sealed groups, against matrix-js-sdk 43 with Megolm",
};

const figure = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 3 });

function cellsOf({ name, unit, ours, peer, ratio, spread, target, against, limit }: Row): string[] {
  const measured = (value: number, part: number): string =>
    `${figure(value)} ${unit}${part >= 0.005 ? ` ±${Math.round(part * 100)}%` : ""}`;
  return [
    against ? `${name} (against ${against})` : name,
    measured(ours, spread.ours),
    measured(peer, spread.peer),
    figure(ratio),
    target === undefined ? "" : `${figure(target)}${ratio < target ? ", missed" : ""}`,
    limit ? `${figure(limit.value)} ${limit.name}` : "",
  ];
}

function bySuite(rows: Row[], render: (title: string, cells: string[][]) => string): string {
  const suites = [...new Set(rows.map(({ suite }) => suite))];
  return suites
    .map((name) => render(TITLES[name], [HEADINGS, ...rows.filter(({ suite }) => suite === name).map(cellsOf)]))
    .join("\n\n");
}

export function formatTable(rows: Row[]): string {
  return bySuite(rows, (title, cells) => {
    const widths = HEADINGS.map((_, column) => Math.max(...cells.map((line) => line[column].length)));
    return [
      title,
      ...cells.map((line) =>
        line
          .map((cell, column) => cell.padEnd(widths[column]))
          .join("  ")
          .trimEnd(),
      ),
    ].join("\n");
  });
}

/** Replaces the figures and the chart in the manual. */
export function updateDocs(rows: Row[]): void {
  const tables = bySuite(rows, (title, [headings, ...cells]) =>
    [`## ${title}\n`, ...[headings, headings.map(() => "---"), ...cells].map((line) => `| ${line.join(" | ")} |`)].join(
      "\n",
    ),
  );
  const where = `Measured on ${availableParallelism()} cores of ${cpus()[0].model.trim()}, ${type()} ${machine()}, Node ${process.versions.node}.`;
  const page = new URL("performance.md", DOCS);
  const generated = /(?<=<!-- figures -->\n)[^]*(?=<!-- end of figures -->)/;
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(generated, () => `${where}\n\n${tables}\n`),
  );
  writeFileSync(new URL("images/performance.svg", DOCS), drawChart(rows));
}
