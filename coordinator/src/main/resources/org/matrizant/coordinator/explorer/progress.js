import { fresh } from "./api.js";
import { fillTable, make } from "./dom.js";

/** @param {import("./api.js").Campaign[]} campaigns */
export async function showProgress(campaigns) {
  fillTable(
    "campaigns",
    ["Campaign", "State", "Progress", "Families ended", "Stalled", "Failed", "Orbits"],
    campaigns.map(({ name, state, families, orbits }) => {
      const all = d3.sum(Object.values(families));
      const bar = Object.assign(make("progress"), { max: all || 1, value: all - families.open, ariaLabel: name });
      return [
        name,
        state,
        bar,
        `${all - families.open} of ${all}`,
        `${families.stalled}`,
        `${families.failed}`,
        orbits.toLocaleString("en"),
      ];
    }),
  );
  /** @type {{workers: {address: string, threads: number, segments: number, draining: boolean}[]}} */
  const { workers } = await fresh("workers");
  fillTable(
    "workers",
    workers.length ? ["Address", "Threads", "Segments in hand", "State"] : ["No worker is connected to this server."],
    workers.map((worker) => [
      worker.address,
      `${worker.threads}`,
      `${worker.segments}`,
      worker.draining ? "draining" : "working",
    ]),
  );
}
