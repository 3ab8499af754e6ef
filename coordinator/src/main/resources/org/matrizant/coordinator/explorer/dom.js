/**
 * The page's element with this id.
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function part(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no ${id}`);
  return found;
}

/**
 * A new element. Strings become text, never markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {...(Node | string)} children
 */
export function make(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

/**
 * @param {string} id
 * @param {string[]} headings
 * @param {(Node | string)[][]} rows
 */
export function fillTable(id, headings, rows) {
  part(id, HTMLTableElement).replaceChildren(
    make("tr", ...headings.map((text) => make("th", text))),
    ...rows.map((cells) => make("tr", ...cells.map((cell) => make("td", cell)))),
  );
}

/**
 * @param {string} id
 * @param {[string, string][]} options each value with its label
 * @param {string} chosen
 */
export function fillSelect(id, options, chosen) {
  const select = part(id, HTMLSelectElement);
  const same = (/** @type {[string, string]} */ [value, label], /** @type {number} */ i) =>
    select.options[i].value === value && select.options[i].textContent === label;
  if (select.options.length !== options.length || !options.every(same)) {
    select.replaceChildren(...options.map(([value, label]) => new Option(label, value)));
  }
  select.value = chosen;
}

/**
 * Shows a message, or with an empty one hides its element.
 * @param {string} id
 * @param {string} text
 */
export function say(id, text) {
  Object.assign(part(id, HTMLElement), { textContent: text, hidden: !text });
}
