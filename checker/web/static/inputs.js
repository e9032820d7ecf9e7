// An input for any field of the model, made from what the server says of that field.
import { _, button, foreign, h, options, shortName } from "./dom.js";
import { save, store } from "./store.js";

const BARE_NUMBER = /^[-+−]?[\p{Nd}.,٫/]+$/u;
const units = new Map(); // that the user has chosen, by field

const wordsOf = (field, value) => field.words[value] ?? value;
export const unitOf = (part, field) => units.get(`${part}.${field.name}`) ?? field.unit;

export function unitChoice(part, field) {
  if (!field.units.length) return null;
  const chosen = unitOf(part, field);
  const onchange = ({ target }) => {
    units.set(`${part}.${field.name}`, target.value);
    store.draw();
  };
  return h("select", { class: "unit", "aria-label": _("Unit of {column}", { column: field.label }), onchange },
    options([...new Set([...field.units, chosen])].map((unit) => [unit, wordsOf(field, unit)]), chosen));
}

/** Return what is typed as `wall.yaml` is to have it: with its unit, and an option by its English name. */
export function written(part, field, typed) {
  const text = typed.trim();
  const option = field.options.find((each) => wordsOf(field, each).toLowerCase() === text.toLowerCase());
  return option ?? (field.units.length && BARE_NUMBER.test(text) ? `${text} ${unitOf(part, field)}` : text);
}

/** Save a value. Until that has succeeded, its input keeps the text, and shows why it was refused. */
export async function commit(key, value, change, onSaved = () => {}) {
  const entry = { value };
  store.typed.set(key, entry);
  entry.problems = await save(change);
  if (!entry.problems.length) {
    onSaved();
    if (store.typed.get(key) === entry) store.typed.delete(key);
  }
  store.draw();
}

export const refusalOf = (key) => store.typed.get(key)?.problems ?? [];

export function problemList(problems) {
  const where = (p) => p.file && p.file !== "wall.yaml" && [foreign(shortName(p.file)), p.place && [", ", foreign(p.place)], ": "];
  return problems.length > 0 && h("div", { class: "refusal", role: "alert" },
    problems.slice(0, 5).map((p) => h("p", {}, h("b", {}, where(p)), foreign(p.cause), " ", h("span", { class: "hint" }, foreign(p.remedy)))));
}

/** `send` gets the value to save. `isCell` keeps a yes or no narrow. */
export function fieldInput({ key, part, field, saved = "", placeholder, label, send, oninput, isCell }) {
  const value = store.typed.get(key)?.value ?? saved;
  const common = { "aria-label": label ?? field.label, "aria-invalid": refusalOf(key).length > 0 && "true", "data-input": key };
  if (field.kind === "flag" && !isCell) {
    const choice = (each) => button(wordsOf(field, each), () => send(each === value ? "" : each), { "aria-pressed": String(each === value) });
    return h("span", { class: "yes-no", role: "group", ...common }, field.options.map(choice));
  }
  if (field.options.length && !field.open) {
    const all = [...new Set([...field.options, value])].filter(Boolean).map((each) => [each, wordsOf(field, each)]);
    return h("select", { ...common, class: value ? null : "blank", onchange: ({ target }) => send(target.value) }, options([["", placeholder ?? ""], ...all], value));
  }
  const ending = ` ${unitOf(part, field)}`;
  const bare = value.endsWith(ending) && BARE_NUMBER.test(value.slice(0, -ending.length)) ? value.slice(0, -ending.length) : wordsOf(field, value);
  const list = field.options.length > 0 && h("datalist", { id: `options ${key}`.replaceAll(" ", "-") }, options(field.options.map((each) => [wordsOf(field, each), ""])));
  const hint = { date: _("yyyy-mm-dd"), moment: `${_("yyyy-mm-dd")} 14:30` }[field.kind];
  const attributes = {
    ...common, dir: "auto", autocomplete: "off", class: field.kind, placeholder: placeholder ?? hint,
    onchange: ({ target }) => send(written(part, field, target.value)),
    oninput: oninput && (({ target }) => oninput(written(part, field, target.value))),
  };
  if (field.name === "opinion") return h("textarea", { ...attributes, rows: 6 }, value);
  return [h("input", { ...attributes, value: bare, list: list && list.id }), list];
}
