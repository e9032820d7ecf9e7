// Builds and updates the page. Text from the user's files only ever becomes text nodes.
const isHandler = (name) => name.startsWith("on");

export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  element.given = attributes;
  for (const [name, value] of Object.entries(attributes)) {
    if (isHandler(name)) element[name] = value ? (event) => void value(event) : null; // false would cancel the event
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

/** Make the children of `parent` like `fresh`. Elements stay, and so do the focus and what is being typed. */
export function update(parent, fresh) {
  const kindOf = (node) => `${node.nodeName} ${node.given?.["data-key"] ?? ""}`;
  const spare = new Map();
  for (const node of parent.childNodes) (spare.get(kindOf(node)) ?? spare.set(kindOf(node), []).get(kindOf(node))).push(node);
  const wanted = fresh.map((node) => {
    const old = spare.get(kindOf(node))?.shift();
    return old ? updated(old, node) : node;
  });
  for (const node of [...spare.values()].flat()) {
    if (node.contains(document.activeElement)) document.activeElement.onchange = null; // half typed
    node.remove();
  }
  wanted.forEach((node, at) => parent.childNodes[at] === node || parent.insertBefore(node, parent.childNodes[at] ?? null));
}

function updated(old, fresh) {
  if (!fresh.given) return old.nodeType === Node.TEXT_NODE && old.data === fresh.data ? old : (old.replaceWith(fresh), fresh);
  const { value, checked } = fresh;
  const isBeingTyped = old === document.activeElement && "defaultValue" in old && old.value !== old.defaultValue;
  for (const name of Object.keys({ ...old.given, ...fresh.given })) {
    if (isHandler(name)) old[name] = fresh[name];
    else if (name === "open" || old.getAttribute(name) === fresh.getAttribute(name)) continue;
    else if (fresh.hasAttribute(name)) old.setAttribute(name, fresh.getAttribute(name));
    else old.removeAttribute(name);
  }
  old.given = fresh.given;
  update(old, [...fresh.childNodes]);
  if (old.matches("input:not([type=file]), select:not([data-kept]), textarea") && !isBeingTyped && old.value !== value) old.value = value;
  if (old.matches("input")) old.checked = checked;
  return old;
}

export const byId = (id) => document.getElementById(id);
export const foreign = (text) => h("bdi", {}, text);
export const button = (text, onclick, attributes = {}) => h("button", { type: "button", onclick, ...attributes }, text);
export const link = (text, onclick, attributes = {}) => button(text, onclick, { class: "link", ...attributes });
export const shortName = (file) => file.split(/[\\/]/).pop();

const texts = JSON.parse(document.body.dataset.texts);

/** Translate a text and fill its {places}. If one of the values is an element, return the pieces. */
export function _(english, values = {}) {
  const pieces = (texts[english] ?? english).split(/\{(\w+)\}/).map((piece, at) => (at % 2 ? values[piece] : piece));
  return pieces.some((piece) => typeof piece === "object") ? pieces : pieces.join("");
}

export const ngettext = (one, many, count) => _(count === 1 ? one : many, { count });

export function options(pairs, chosen) {
  return pairs.map(([value, text, title]) => h("option", { value, title, selected: value === chosen }, text));
}
