import { drawAxes, key, zoomable } from "./axes.js";
import { part } from "./dom.js";

/**
 * @typedef {import("./api.js").Row} Row
 * @typedef {{family: import("./api.js").Family, rows: Row[], members: Row[], notes: string[], axes: {x: string, y: string}, stride: number}} Curve
 * @typedef {{curves: Curve[], own: Curve, x: string, y: string, picked: Row | undefined, pick: (family: string, index: number) => void}} Chart
 */

const STABLE = "#009e73";
/** @type {Record<string, d3.SymbolType>} */
const SYMBOLS = {
  fold: d3.symbolTriangle,
  branch: d3.symbolCircle,
  "period-doubling": d3.symbolSquare,
  "q-fold": d3.symbolWye,
  krein: d3.symbolDiamond,
  torus: d3.symbolTriangle2,
  hopf: d3.symbolStar,
  collision: d3.symbolCross,
  unlocated: d3.symbolSquare2,
};

/**
 * Green for a stable orbit, then darker reds for each half power of ten.
 * @param {number} stability
 */
export const colour = (stability) =>
  stability < 1 + 1e-6 ? STABLE : d3.interpolateYlOrRd(Math.min(1, 0.36 + Math.floor(2 * Math.log10(stability)) / 12));

const svg = d3.select(part("curves", SVGSVGElement));
const frame = zoomable(part("curves", SVGSVGElement));

/** @param {Chart} chart */
export function showCurves(chart) {
  const rows = (part("all", HTMLInputElement).checked ? chart.curves : [chart.own]).flatMap((curve) => curve.rows);
  frame(rows, chart.x, chart.y, (x, y) => draw(chart, x, y));
  showLegend(new Set(chart.own.rows.map((row) => row.kind)));
}

/**
 * @param {Chart} chart
 * @param {d3.ScaleContinuousNumeric<number, number>} x
 * @param {d3.ScaleContinuousNumeric<number, number>} y
 */
function draw(chart, x, y) {
  /** @type {(row: Row) => [number, number]} */
  const at = (row) => [x(row[chart.x]), y(row[chart.y])];
  const known = (/** @type {Row} */ row) => row[chart.x] !== null && row[chart.y] !== null;
  const area = drawAxes(svg, x, y, chart.x, chart.y);
  for (const curve of [...chart.curves.filter((other) => other !== chart.own), chart.own]) {
    const own = curve === chart.own;
    const pieces = d3.pairs(curve.rows).filter(([a, b]) => known(a) && known(b) && b.index - a.index <= curve.stride);
    const dots = curve.family.tile || pieces.length === 0;
    const strokes = d3.group(dots ? curve.rows.filter(known).map((row) => [row, row]) : pieces, ([a, b]) =>
      colour(own ? Math.max(a.stability, b.stability) : Math.max(a.stability, b.stability) < 1 + 1e-6 ? 1 : 2),
    );
    for (const [stroke, pairs] of strokes) {
      const path = area.append("path").attr("d", pairs.map(([a, b]) => `M${at(a)}L${at(b)}`).join(""));
      path
        .attr("stroke", own ? stroke : stroke === STABLE ? "#5b6472" : "#b9c0ca")
        .attr("stroke-width", own ? 3 : stroke === STABLE ? 1.6 : 1.2)
        .attr("stroke-linecap", "round");
      path.append("title").text(curve.family.name);
    }
  }
  for (const row of chart.own.rows.filter((each) => SYMBOLS[each.kind] && known(each))) {
    const mark = area
      .append("path")
      .attr("class", `mark ${row.kind}`)
      .attr("transform", `translate(${at(row)})`);
    mark
      .attr("d", d3.symbol(SYMBOLS[row.kind], row.kind === "q-fold" ? 22 : 52))
      .attr("fill", "white")
      .attr("stroke", "#1d2430");
    mark.append("title").text(`${row.kind}, orbit ${row.index}`);
  }
  for (const row of chart.own.members.filter(known)) {
    area
      .append("circle")
      .attr("class", "member")
      .attr("transform", `translate(${at(row)})`)
      .attr("r", 4)
      .attr("fill", "#0b5cad");
  }
  if (chart.picked && known(chart.picked)) {
    const ring = area
      .append("circle")
      .attr("transform", `translate(${at(chart.picked)})`)
      .attr("r", 8);
    ring.attr("fill", "none").attr("stroke", "#0b5cad").attr("stroke-width", 2);
  }
  svg.on("click", (event) => {
    const [px, py] = d3.pointer(event);
    const all = chart.curves.flatMap((curve) => curve.rows.filter(known).map((row) => ({ curve, row })));
    // A mark, and then the chosen family, win against a neighbour that is only a little nearer.
    const nearest = d3.least(all, ({ curve, row }) => {
      const favour = curve !== chart.own ? 0 : SYMBOLS[row.kind] ? 7 : 2;
      return Math.hypot(at(row)[0] - px, at(row)[1] - py) - favour;
    });
    if (nearest) chart.pick(nearest.curve.family.name, nearest.row.index);
  });
}

/** @param {Set<string>} kinds */
function showLegend(kinds) {
  part("legend", HTMLElement).replaceChildren(
    key("stable", d3.symbolSquare, STABLE),
    ...[2, 100, 10000].map((index) => key(`index ${index}`, d3.symbolSquare, colour(index))),
    ...Object.entries(SYMBOLS).flatMap(([kind, symbol]) => (kinds.has(kind) ? [key(kind, symbol, "white")] : [])),
  );
}
