import { make } from "./dom.js";
import { label } from "./view.js";

/**
 * @typedef {import("./api.js").Row} Row
 * @typedef {d3.ScaleContinuousNumeric<number, number>} Scale
 */

const MARGIN = { left: 80, right: 14, top: 8, bottom: 38 };

/**
 * Gives the function that frames two columns of some rows in a chart, and draws them at each zoom.
 * The zoom stays while the frame does.
 * @param {SVGSVGElement} element
 * @returns {(rows: Row[], across: string, up: string, draw: (x: Scale, y: Scale) => void) => void}
 */
export function zoomable(element) {
  const zoom = /** @type {d3.ZoomBehavior<SVGSVGElement, unknown>} */ (d3.zoom()).scaleExtent([0.05, 1e6]);
  let framed = "";
  return (rows, across, up, draw) => {
    const { width, height } = element.getBoundingClientRect();
    const x = scale(rows, across).range([MARGIN.left, width - MARGIN.right]);
    const y = scale(rows, up).range([height - MARGIN.bottom, MARGIN.top]);
    zoom
      .extent([
        [0, 0],
        [width, height],
      ])
      .on("zoom", ({ transform }) => draw(transform.rescaleX(x), transform.rescaleY(y)));
    const frame = JSON.stringify([x.domain(), y.domain()]);
    d3.select(element)
      .call(zoom)
      .call(zoom.transform, frame === framed ? d3.zoomTransform(element) : d3.zoomIdentity);
    framed = frame;
  };
}

/**
 * @param {Row[]} rows
 * @param {string} column
 * @returns {Scale}
 */
function scale(rows, column) {
  const [least = 1, most = 1] = d3.extent(rows, (row) => /** @type {number} */ (row[column]));
  const room = 0.04 * (most - least) || 0.01 * Math.abs(most) || 1;
  return column === "stability" || (column === "mu" && least > 0 && most > 1000 * least)
    ? d3.scaleLog([least / 1.3, most * 1.3], [0, 1])
    : d3.scaleLinear([least - room, most + room], [0, 1]);
}

/**
 * Empties a chart, draws its axes for two columns, and returns the area between them.
 * @param {d3.Selection<SVGSVGElement, unknown, null, undefined>} svg
 * @param {Scale} x
 * @param {Scale} y
 * @param {string} across
 * @param {string} up
 */
export function drawAxes(svg, x, y, across, up) {
  const [left, right] = x.range();
  const [bottom, top] = y.range();
  svg.selectChildren().remove();
  svg
    .append("g")
    .attr("transform", `translate(0,${bottom})`)
    .call(
      d3
        .axisBottom(x)
        .ticks(7)
        .tickSize(top - bottom)
        .tickPadding(6),
    );
  svg
    .append("g")
    .attr("transform", `translate(${left},0)`)
    .call(
      d3
        .axisLeft(y)
        .ticks(5)
        .tickSize(left - right)
        .tickPadding(6),
    );
  svg
    .append("text")
    .attr("x", (left + right) / 2)
    .attr("y", bottom + 34)
    .attr("text-anchor", "middle")
    .text(label(across));
  svg
    .append("text")
    .attr("transform", `translate(12,${(top + bottom) / 2}) rotate(-90)`)
    .attr("text-anchor", "middle")
    .text(label(up));
  const box = [left, top, right - left, bottom - top];
  return svg
    .append("svg")
    .attr("x", left)
    .attr("y", top)
    .attr("width", box[2])
    .attr("height", box[3])
    .attr("viewBox", box.join(" "));
}

/**
 * An entry of a legend.
 * @type {(text: string, symbol: d3.SymbolType, fill: string) => HTMLElement}
 */
export const key = (text, symbol, fill) => {
  const icon = d3.create("svg").attr("width", 14).attr("height", 14).attr("viewBox", "-7 -7 14 14");
  icon
    .append("path")
    .attr("d", d3.symbol(symbol, 56))
    .attr("fill", fill)
    .attr("stroke", fill === "white" ? "#1d2430" : fill);
  return make("span", icon.node() ?? "", text);
};
