import { make, part } from "./dom.js";

/**
 * @typedef {Record<string, string>} Query
 * @typedef {Record<string, string | string[] | undefined>} Parameters of a request; one with a list is repeated
 * @typedef {Record<string, any>} Row an orbit, by export column
 * @typedef {{name: string, state: string, families: Record<string, number>, orbits: number}} Campaign
 * @typedef {{reason: string, detail: string} | null} End
 * @typedef {{name: string, orbits: number, parent: string | null, birth: number | null, tile: boolean, backward: End, forward: End}} Family
 * @typedef {{index: number, stability: number, points: number[][]}} Path
 * @typedef {{name: string, label: string, position: number[], radius: number | null}} Place
 * @typedef {{orbit: Row, physical: Row | null, variables: string[], axes: string[], multipliers: number[][], path: Path, bodies: Place[], equilibria: Place[], branches: string[], units: string | null}} Detail
 * @typedef {{kind: string, name: string, state: string, results: string, notes: string[]}} Structure
 * @typedef {{role: string, label: string, index: number, dots: boolean, points: number[][]}} Stroke a curve of a drawing
 * @typedef {{curves: Stroke[], columns: string[], plane: string[], section: string, results: number, values: Row | null, bodies: Place[], equilibria: Place[], km: number | null, notes: string[]}} Drawing
 */

const KEPT = 400;
/** @type {Map<string, Promise<any>>} */
const answers = new Map();
/** @type {Promise<void> | null} */
let asking = null;

function askForToken() {
  asking ??= new Promise((resolve) => {
    const dialog = part("ask", HTMLDialogElement);
    const field = part("token", HTMLInputElement);
    part("why", HTMLElement).textContent = sessionStorage.getItem("token")
      ? "That token was refused. Token:"
      : "This server needs its token:";
    dialog.onclose = () => {
      sessionStorage.setItem("token", field.value.replace(/[^!-~]/g, ""));
      field.value = "";
      asking = null;
      resolve();
    };
    dialog.showModal();
  });
  return asking;
}

/**
 * @param {string} route
 * @param {Parameters} query
 */
const address = (route, query) =>
  `api/${route}?${new URLSearchParams(Object.entries(query).flatMap(([key, values]) => [values].flat().flatMap((value) => (value ? [[key, value]] : []))))}`;

/** @param {string} url */
async function send(url) {
  for (;;) {
    const token = sessionStorage.getItem("token");
    const response = await fetch(url, { headers: token ? { Authorization: `Bearer ${token}` } : {} }).catch(() => {
      throw new Error("The server does not answer. Reload the page once it is back.");
    });
    if (response.ok) return response;
    if (response.status !== 401) {
      const body = await response.json().catch(() => ({}));
      throw new Error(body.error ?? `The server answers with status ${response.status}.`);
    }
    if (token === sessionStorage.getItem("token")) await askForToken();
  }
}

/**
 * @param {string} route
 * @param {Parameters} query
 */
export const fresh = async (route, query = {}) => (await send(address(route, query))).json();

/**
 * The same, from memory when it has been asked for before.
 * @param {string} route
 * @param {Parameters} query
 */
export function get(route, query) {
  const key = address(route, query);
  const answer = answers.get(key) ?? fresh(route, query);
  answers.delete(key);
  answers.set(key, answer);
  answer.catch(() => answers.delete(key));
  if (answers.size > KEPT) answers.delete([...answers.keys()][0]);
  return answer;
}

export const forget = () => answers.clear();

/**
 * @param {Parameters} query
 * @returns {Promise<Family[]>}
 */
export async function families(query) {
  const all = [];
  for (let cursor = ""; cursor !== null;) {
    const page = await get("families", { ...query, limit: "5000", cursor });
    all.push(...page.families);
    cursor = page.next;
  }
  return all;
}

/**
 * @param {string} name
 * @param {Blob} content
 */
export function save(name, content) {
  const link = Object.assign(make("a"), {
    href: URL.createObjectURL(content),
    download: name.replace(/[^\w.=@-]+/g, "_"),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {Parameters} query */
export const exported = async (query) => (await send(address("export", query))).blob();
