import { part } from "./dom.js";

/**
 * @typedef {import("./api.js").Place} Place
 * @typedef {{points: number[][], stroke: string, width: number, alpha?: number}} Line
 * @typedef {{position: number[], radius: number, fill: string, name: string}} Dot
 * @typedef {object} Scene
 * @property {number[][]} framed the points that must be in sight
 * @property {number} fill the share of a view that the diagonal of their box takes
 * @property {Line[]} lines
 * @property {Dot[]} dots
 * @property {Place[]} bodies
 * @property {Place[]} equilibria
 * @property {string[]} axes
 * @property {number | null} km in a unit of the points, if that is known
 */

const [X, Y, Z] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/**
 * Gives the function that shows a scene on four canvases: one that can be turned, and three projections.
 * @param {string} prefix that of their ids
 * @returns {(scene: Scene) => void}
 */
export function spaceViews(prefix) {
  const canvas = (/** @type {string} */ id) => part(prefix + id, HTMLCanvasElement);
  const turned = canvas("turned");
  let [azimuth, elevation, magnification] = [-0.6, 0.4, 1];
  /** @type {Scene | null} */
  let scene = null;

  function paintTurned() {
    const [cos, sin] = [Math.cos(azimuth), Math.sin(azimuth)];
    const up = [-sin * Math.sin(elevation), cos * Math.sin(elevation), Math.cos(elevation)];
    if (scene) paint(turned, scene, [cos, sin, 0], up, magnification);
  }

  /**
   * @param {number} across
   * @param {number} up
   */
  function turn(across, up) {
    azimuth -= across;
    elevation = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation + up));
    paintTurned();
  }

  /** @param {number} factor */
  function magnify(factor) {
    magnification = Math.max(0.02, Math.min(500, magnification * factor));
    paintTurned();
  }

  turned.addEventListener(
    "pointermove",
    (event) => event.buttons && turn(event.movementX / 150, event.movementY / 150),
  );
  turned.addEventListener("wheel", (event) => (event.preventDefault(), magnify(Math.exp(-event.deltaY / 500))), {
    passive: false,
  });
  turned.addEventListener("keydown", (event) => {
    const by = { ArrowLeft: [-0.1, 0], ArrowRight: [0.1, 0], ArrowUp: [0, -0.1], ArrowDown: [0, 0.1] }[event.key];
    if (by) turn(by[0], by[1]);
    else if (event.key === "+" || event.key === "-") magnify(event.key === "+" ? 1.25 : 0.8);
    else return;
    event.preventDefault();
  });

  return (next) => {
    scene = next;
    paintTurned();
    paint(canvas("xy"), next, X, Y, 1);
    paint(canvas("xz"), next, X, Z, 1);
    paint(canvas("yz"), next, Y, Z, 1);
  };
}

/**
 * Paints the parallel projection on two unit vectors.
 * @param {HTMLCanvasElement} canvas
 * @param {Scene} scene
 * @param {number[]} across
 * @param {number[]} up
 * @param {number} zoom
 */
function paint(canvas, { framed, fill, lines, dots, bodies, equilibria, axes, km }, across, up, zoom) {
  const { clientWidth: width, clientHeight: height } = canvas;
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  const pen = canvas.getContext("2d");
  if (!pen) return;
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = "11px system-ui, sans-serif";
  const box = [0, 1, 2].map((i) => /** @type {number[]} */ (d3.extent(framed, (point) => point[i])));
  const centre = box.map(([least, most]) => (least + most) / 2);
  const size = Math.hypot(...box.map(([least, most]) => most - least)) || 1;
  const scale = (fill * zoom * Math.min(width, height)) / size;
  /** @type {(point: number[]) => [number, number]} */
  const at = (point) => [
    width / 2 + scale * d3.sum(across, (c, i) => c * (point[i] - centre[i])),
    height / 2 - scale * d3.sum(up, (c, i) => c * (point[i] - centre[i])),
  ];
  /** @type {(points: [number, number][], stroke: string, lineWidth: number, globalAlpha?: number) => void} */
  const line = (points, strokeStyle, lineWidth, globalAlpha = 1) => {
    Object.assign(pen, { strokeStyle, lineWidth, globalAlpha, lineJoin: "round" }).beginPath();
    points.forEach((point) => pen.lineTo(...point));

    pen.stroke();
    pen.globalAlpha = 1;
  };
  /** @type {(point: number[], radius: number, fill: string, name: string) => void} */
  const disc = (point, radius, colour, name) => {
    const [px, py] = at(point);
    pen.fillStyle = colour;
    pen.beginPath();
    pen.arc(px, py, radius, 0, 2 * Math.PI);
    pen.fill();
    const left = px - pen.measureText(name).width / 2;
    Object.assign(pen, { strokeStyle: "white", lineWidth: 3 }).strokeText(name, left, py + radius + 12);
    pen.fillText(name, left, py + radius + 12);
  };
  lines.forEach(({ points, stroke, width: thickness, alpha }) => line(points.map(at), stroke, thickness, alpha));
  // Seen along the first axis, the bodies and the collinear points lie on top of each other.
  const named = Math.abs(across[0]) + Math.abs(up[0]) > 0.1;
  for (const { label, position, radius } of d3
    .sort(bodies, (body) => Math.abs(body.position[0] - centre[0]))
    .slice(0, named ? 2 : 1)) {
    disc(position, Math.max(2, (radius ?? 0) * scale), "#6b7380", label);
  }
  equilibria.forEach(
    ({ name, position }) => named && (across[2] || up[1] || !position[1]) && disc(position, 1.6, "#1d2430", name),
  );
  dots.forEach((dot) => disc(dot.position, dot.radius, dot.fill, dot.name));

  pen.fillStyle = "#5b6472";
  axes.forEach((name, i) => {
    if (Math.hypot(across[i], up[i]) < 0.1) return;
    line(
      [
        [30, height - 16],
        [30 + 20 * across[i], height - 16 - 20 * up[i]],
      ],
      "#5b6472",
      1,
    );
    pen.fillText(name, 27 + 27 * across[i], height - 13 - 27 * up[i]);
  });
  const physical = km ?? NaN;
  const bar = d3.tickStep(0, (50 / scale) * (physical || 1), 1);
  line(
    [
      [width - 10, height - 10],
      [width - 10 - (bar * scale) / (physical || 1), height - 10],
    ],
    "#5b6472",
    1,
  );
  pen.textAlign = "right";
  pen.fillText(d3.format(",~r")(bar) + (physical ? " km" : ""), width - 10, height - 15);
}
