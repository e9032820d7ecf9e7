// What the page knows. The audit's folder is the record: each change goes there, one at a time.
import { address, ask, Refusal } from "./server.js";

export const store = {
  audit: null, // as the server last gave it
  loaded: null, // what the present view has asked for besides
  problems: [], // that belong to no field
  typed: new Map(), // by input: text that is not saved yet, with the reason if it was refused
  form: null, // the decision that is being written
  side: null, // what is open beside the work; else the drawing
  waiting: 0,
  // Set by app.js:
  draw: () => {},
  load: async () => null,
  onState: () => {},
};

let queue = Promise.resolve();

/** Run one step after the others. Return its problems, of which there are none if it succeeded. */
function inTurn(step) {
  store.waiting += 1;
  store.draw();
  const done = queue.then(step).then(() => [], (error) => {
    if (error instanceof Refusal) return error.problems;
    reportError(error);
    return [{ cause: String(error) }];
  });
  queue = done.then(() => (store.waiting -= 1));
  return queue.then(() => done);
}

async function take(audit, isOwnChange) {
  const loaded = await store.load(audit);
  const isElsewhere = !isOwnChange && audit.version !== store.audit?.version;
  Object.assign(store, { audit, loaded });
  store.onState(isElsewhere);
}

export async function refresh() {
  const problems = await inTurn(async () => take(await ask("state"), false));
  return showProblems(problems);
}

/** Save a change. It may be a function, which is called when the changes before it are through. */
export function save(change) {
  const { folder } = store.audit;
  return inTurn(async () => {
    const given = typeof change === "function" ? change() : change;
    try {
      await take(await ask("change", { folder }, { version: store.audit.version, change: given }), !/^(undo|redo|take|remove_)/.test(given.do));
      store.problems = [];
    } catch (error) {
      await ask("state").then((audit) => take(audit, false)).catch(() => {});
      throw error;
    }
  });
}

export function showProblems(problems) {
  store.problems = problems;
  store.draw();
  return !problems.length;
}

/** Save a change that has no input of its own to show a refusal. Return whether it was saved. */
export const act = (change) => save(change).then(showProblems);

/** Wait for all changes to be saved, and then do something that may be refused. */
export const afterSaving = (step) => inTurn(step).then(showProblems);

export function go(view, more = {}) {
  location.hash = new URLSearchParams({ folder: address().get("folder"), view, ...more });
}

export function openBeside(side) {
  store.side = side;
  store.draw();
}
