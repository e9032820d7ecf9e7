// Each received table, with the field and the unit above each column. A change is saved at once.
import { _, foreign, h, link, ngettext, options, shortName } from "./dom.js";
import { act, go, store } from "./store.js";

const USUAL_PARTS = ["nails", "soils", "sections", "tests", "safety_factors", "verifications", "displacements", "columns", "cubes", "anchors"];
const DISMISSED = "-";
const BARE_NUMBER = /^[-+]?[\p{Nd}.,٫/]+$/u;

const senseOf = (table, column) => (column.senses[table.part] ??= { field: "", unit: "", why: "", case: {} });
const inDoubt = (sense) => Boolean(sense.field && sense.why);
const isRead = (sense) => Boolean(sense.field && !sense.why);
const fieldOf = (draft, table, name) => draft.parts[table.part].fields.find((f) => f.name === name);

/** Return what a mapping writes for a column. A unit that we inferred is inferred afresh at each check. */
function targetOf(sense) {
  const field = sense.field + (sense.unit && !sense.is_inferred ? ` [${sense.unit}]` : "");
  const given = Object.entries(sense.case).filter(([, value]) => value);
  return given.length ? { field, ...Object.fromEntries(given) } : field;
}

/** Return the `from` entries by part. A column that is neither read nor dismissed is left out, and so stays open. */
function sourcesOf(draft) {
  const sources = draft.test_records.length ? { tests: draft.test_records.map((file) => ({ file })) } : {};
  for (const table of draft.tables.filter((each) => each.part)) {
    const columns = table.columns.flatMap((column) => {
      const sense = senseOf(table, column);
      return isRead(sense) ? [[column.heading, targetOf(sense)]] : sense.declined ? [[column.heading, "ignore"]] : [];
    });
    if (!columns.length) continue;
    const words = Object.keys(table.words).length ? table.words : undefined;
    const entry = { file: table.file, sheet: table.sheet || undefined, columns: Object.fromEntries(columns), words };
    const entries = (sources[table.part] ??= []);
    if (!entries.some((other) => JSON.stringify(other) === JSON.stringify(entry))) entries.push(entry);
  }
  return sources;
}

// Tables for which a part is chosen, but no column yet. `wall.yaml` cannot hold these.
const begun = new Map();
const nameOf = (table) => JSON.stringify([table.file, table.sheet, table.name, table.rows]);

let unsaved = null; // the columns as the user has them, until each change is through

async function saveColumns(draft) {
  for (const table of draft.tables) {
    const isUsed = (column) => isRead(senseOf(table, column)) || senseOf(table, column).declined;
    if (table.part && !table.columns.some(isUsed)) begun.set(nameOf(table), table);
    else if (begun.get(nameOf(table)) === table) begun.delete(nameOf(table));
  }
  unsaved = { draft, count: (unsaved?.count ?? 0) + 1 };
  await act({ do: "sources", sources: sourcesOf(draft) });
  if (!(unsaved.count -= 1)) unsaved = null;
  store.draw();
}

export function columnsView(saved) {
  const draft = unsaved?.draft ?? saved;
  for (const [name, table] of begun) {
    const at = draft.tables.findLastIndex((each) => nameOf(each) === name);
    if (at >= 0 && !draft.tables.includes(table)) draft.tables.splice(draft.tables[at].part ? at + 1 : at, draft.tables[at].part ? 0 : 1, table);
  }
  const where = (each) => foreign([shortName(each.file), each.sheet].filter(Boolean).join(", "));
  const notes = [
    ...draft.own.map((each) => _("{file}: read as {part}, by its own names.", { file: where(each), part: draft.parts[each.part].label })),
    ...draft.test_records.map((file) => _("{file}: read as records of load tests.", { file: where({ file }) })),
    ...draft.unread.map((each) => _("{file}: no table was found, so it is not read.", { file: where(each) })),
  ];
  return draft.tables.length + notes.length > 0 && h("section", { id: "columns", "data-key": "columns" },
    h("h3", {}, _("How the columns are read")),
    h("p", { class: "hint" }, _("This is how the files will be read. Change what is wrong; the files themselves stay as they are.")),
    draft.tables.map((table) => tableView(draft, table)),
    notes.map((note) => h("p", { class: "hint" }, note)));
}

function tableView(draft, table) {
  const readAgain = () => {
    begun.set(nameOf(table), { ...structuredClone(table), part: "", why: _("Say what else it lists.") });
    store.draw();
  };
  const draw = () => saveColumns(draft);
  const shown = table.columns.filter((c) => c.letter || (table.part && (senseOf(table, c).field || senseOf(table, c).declined)));
  const nodes = [_("This is a table of nodes. Where does the wall lie in its coordinates? Until you say, it is an open point."), " ", link(_("Enter it"), () => go("data", { part: "fe_exports" }))];
  return h("article", { class: "table" },
    header(draft, table, draw),
    !table.part && h("p", { class: "hint" }, table.is_nodes ? nodes : table.why || _("Its headings were not recognised. If it belongs to the wall, say what it lists.")),
    table.part && shown.filter((c) => inDoubt(senseOf(table, c))).map((c) => question(draft, table, c, draw)),
    h("div", { class: "cards", "data-key": "cards" }, shown.map((column) => card(draft, table, column, draw))),
    table.part && link(_("Read other columns of this table as something else"), readAgain),
    table.left_out.map(({ why, rows }) => h("p", { class: "hint" }, _("Left out, because it {why}: row {rows}", { why, rows: rows.map(([row, text], at) => [at > 0 && ", ", `${row} (`, foreign(text), ")"]) }))),
  );
}

function header(draft, table, draw) {
  const others = Object.keys(draft.parts).filter((name) => !USUAL_PARTS.includes(name));
  const choices = (names) => options(names.map((name) => [name, draft.parts[name].label]), table.part);
  const label = _("What {table} lists", { table: table.sheet || shortName(table.file) });
  const onchange = (event) => {
    table.part = event.target.value;
    draw();
  };
  return h("header", {},
    h("h4", {}, foreign(table.sheet || shortName(table.file)), " ", h("small", {}, table.sheet && foreign(shortName(table.file)))),
    h("label", {}, ngettext("{count} row of", "{count} rows of", table.rows), " ",
      h("select", { "aria-label": label, onchange },
        options([["", _("nothing to read")]], table.part), choices(USUAL_PARTS), h("optgroup", { label: _("Other tables") }, choices(others)))),
  );
}

function choose(draft, table, column, choice) {
  const [sense, field] = [senseOf(table, column), choice === DISMISSED ? "" : choice];
  const mayRepeat = field === "bar" || draft.parts[table.part].repeats.includes(field);
  for (const other of table.columns.map((each) => senseOf(table, each))) {
    if (other !== sense && field && !mayRepeat && other.field === field) Object.assign(other, { field: "", why: "" });
  }
  // The heading's unit carries over only to a field of the same kind.
  const units = (name) => (name ? fieldOf(draft, table, name).units : []);
  const [before, after] = [units(sense.field), units(field)];
  const keeps = field ? after.length && (!before.length || before[0] === after[0]) : true;
  Object.assign(sense, { field, unit: keeps ? sense.unit : "", why: "", declined: choice === DISMISSED, case: field === sense.field ? sense.case : {} });
  if (!keeps) sense.is_inferred = false;
}

function question(draft, table, column, draw) {
  const sense = senseOf(table, column);
  const answer = (field) => () => {
    choose(draft, table, column, field);
    draw();
  };
  const name = fieldOf(draft, table, sense.field).label;
  return h("div", { class: "ask" },
    h("span", {}, _("Should {column} be read as {field}?", { column: h("b", {}, foreign(column.heading)), field: h("b", {}, name) }), ` ${sense.why}`),
    h("button", { onclick: answer(sense.field) }, _("Yes")),
    h("button", { onclick: answer(DISMISSED) }, _("No")),
  );
}

function card(draft, table, column, draw) {
  const sense = table.part ? senseOf(table, column) : {};
  const state = isRead(sense) ? "read" : inDoubt(sense) ? "doubt" : "unread";
  return h("div", { class: `card ${state}`, "data-heading": column.heading },
    h("div", { class: "choice" }, table.part && [fieldChoice(draft, table, column, draw), unitChoice(draft, table, column), caseChoices(draft, table, column)]),
    h("div", { class: "heading" }, h("small", {}, column.letter), " ", column.label ? h("small", {}, column.label) : foreign(column.heading)),
    h("div", { class: "cells" }, column.cells.map((cell) => h("div", { title: cell }, foreign(cell || "\u00a0")))),
  );
}

function fieldChoice(draft, table, column, draw) {
  const sense = senseOf(table, column);
  const { fields } = draft.parts[table.part];
  const chosen = isRead(sense) ? sense.field : inDoubt(sense) ? "?" : sense.declined ? DISMISSED : "";
  const group = (label, some) => some.length > 0 && h("optgroup", { label }, options(some.map((f) => [f.name, f.label, f.help]), chosen));
  const label = _("Field of {column}", { column: column.heading });
  const onchange = (event) => {
    choose(draft, table, column, event.target.value);
    draw();
  };
  return h("select", { "aria-label": label, title: isRead(sense) && fieldOf(draft, table, sense.field).help, onchange },
    inDoubt(sense) && h("option", { value: "?", selected: true, disabled: true }, _("in doubt")),
    options([["", _("not read")], [DISMISSED, _("dismissed")]], chosen),
    group(_("Usual"), fields.filter((f) => f.usual)),
    group(_("Further"), fields.filter((f) => !f.usual)),
  );
}

/** The case for which a column's figures hold. Each case makes rows of its own. */
function caseChoices(draft, table, column) {
  const sense = senseOf(table, column);
  const { repeats, cases } = draft.parts[table.part];
  if (!isRead(sense) || !repeats.includes(sense.field) || fieldOf(draft, table, sense.field).kind !== "number") return null;
  const isColumn = (name) => table.columns.some((each) => isRead(senseOf(table, each)) && senseOf(table, each).field === name);
  return cases.filter((name) => sense.case[name] || !isColumn(name)).map((name) => {
    const { label, options: choices, words } = fieldOf(draft, table, name);
    const attributes = { "aria-label": `${label}: ${column.heading}`, title: label, onchange: ({ target }) => ((sense.case[name] = target.value.trim()), saveColumns(draft)) };
    return choices.length
      ? h("select", attributes, options([["", `${label}…`], ...choices.map((each) => [each, words[each]])], sense.case[name] ?? ""))
      : h("input", { ...attributes, value: sense.case[name] ?? "", placeholder: label });
  });
}

function unitChoice(draft, table, column) {
  const sense = senseOf(table, column);
  const isIt = (other) => other.part && ["file", "sheet", "name", "rows"].every((key) => other[key] === table[key]);
  const reads = (other) => other.columns.some((each) => each.heading === column.heading && isRead(senseOf(other, each)));
  const other = !sense.field && draft.tables.filter(isIt).find(reads);
  if (other) return h("small", {}, _("Read under {part}.", { part: draft.parts[other.part].label }));
  if (!isRead(sense)) return !sense.field && h("small", {}, sense.why);
  const { units, words } = fieldOf(draft, table, sense.field);
  if (!units.length) return null;
  const all = [...new Set([sense.unit, ...units])].filter(Boolean);
  const isBare = column.cells.some((cell) => BARE_NUMBER.test(cell));
  const onchange = (event) => Object.assign(sense, { unit: event.target.value, is_inferred: false }) && saveColumns(draft);
  return h("select", { "aria-label": _("Unit of {column}", { column: column.heading }), class: "unit", required: isBare, onchange },
    options([["", isBare ? _("which unit?") : _("unit in the cells")], ...all.map((unit) => [unit, words[unit] ?? unit])], sense.unit));
}
