import { drawAxes, zoomable } from "./axes.js";
import { fillSelect, part, say } from "./dom.js";
import { inks } from "./inks.js";
import { label, stem, view } from "./view.js";

const svg = d3.select(part("cuts", SVGSVGElement));
const frame = zoomable(part("cuts", SVGSVGElement));

/**
 * Shows cuts or invariant circles in the two variables that the URL names, or else in those that suit them.
 * @param {import("./api.js").Drawing} drawing
 * @param {number} chosen the index of the connection or torus that stands out
 * @param {(index: number) => void} pick
 */
export function showCuts({ curves, columns, plane, section }, chosen, pick) {
  const [i, j] = [view().across, view().up].map((asked, axis) => {
    const place = columns.findIndex((column) => stem(column) === asked);
    return place < 0 ? columns.indexOf(plane[axis]) : place;
  });
  const options = columns.map((column) => /** @type {[string, string]} */ ([stem(column), label(column)]));
  fillSelect("cut-x", options, stem(columns[i]));
  fillSelect("cut-y", options, stem(columns[j]));
  say("section", section ? `Cuts of ${section}` : "Invariant circles");
  const { ink, keys } = inks(curves);
  part("cut-inks", HTMLElement).replaceChildren(...keys);
  const rows = curves.flatMap(({ points }) =>
    points.map((point) => ({ [columns[i]]: point[i], [columns[j]]: point[j] })),
  );
  frame(rows, columns[i], columns[j], (x, y) => {
    const area = drawAxes(svg, x, y, columns[i], columns[j]);
    const at = (/** @type {number[]} */ point) => `${x(point[i]).toFixed(1)},${y(point[j]).toFixed(1)}`;
    for (const curve of curves) {
      const [crossing, own] = [curve.role === "crossing", curve.index >= 0 && curve.index === chosen];
      const path = area
        .append("path")
        .attr("class", curve.role + (own ? " chosen" : ""))
        .attr(
          "d",
          curve.dots ? curve.points.map((point) => `M${at(point)}h0`).join("") : `M${curve.points.map(at).join("L")}`,
        )
        .attr("fill", "none")
        .attr("stroke", curve.role === "circle" && !own ? "#b9c0ca" : ink(curve))
        .attr("stroke-width", crossing ? (own ? 12 : 8) : curve.dots || own ? 2.5 : 1.5)
        .attr("stroke-linecap", "round");
      path.append("title").text(curve.label);
      if (crossing) {
        area
          .append("text")
          .attr("transform", `translate(${at(curve.points[0])})`)
          .attr("x", 8)
          .attr("y", -8)
          .text(curve.label);
      }
    }
    svg.on("click", (event) => {
      const [px, py] = d3.pointer(event);
      const nearest = d3.least(
        curves.filter(({ index }) => index >= 0),
        ({ points }) => d3.min(points, (point) => Math.hypot(x(point[i]) - px, y(point[j]) - py)),
      );
      if (nearest) pick(nearest.index);
    });
  });
}
