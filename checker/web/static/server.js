// Asks the server. Only a status of success, with JSON, counts as an answer.
import { _ } from "./dom.js";
import { watch } from "./progress.js";

export const language = document.documentElement.lang;
export const offered = JSON.parse(document.body.dataset.offered);
export const address = () => new URLSearchParams(location.hash.slice(1));

/** Keep the token that `serve` put in the address. All tabs share it, so a restart reaches them too. */
export function takeToken() {
  const given = address();
  if (!given.has("token")) return;
  localStorage.setItem("token", given.get("token"));
  given.delete("token");
  history.replaceState(null, "", `#${given}`);
}

export class Refusal extends Error {
  constructor(problems) {
    super(problems[0].cause);
    this.problems = problems;
  }
}

function url(route, query) {
  const pairs = Object.entries({ folder: address().get("folder") ?? "", language, ...query });
  return `/audit/${route}?${new URLSearchParams(pairs.flatMap(([name, value]) => [value].flat().map((each) => [name, each])))}`;
}

/** The address of something that a frame shows. */
export const frameUrl = (route, query) => url(route, { ...query, token: localStorage.getItem("token") });

async function request(route, query, body) {
  const headers = { Accept: "application/json", "X-Nailcheck-Token": localStorage.getItem("token") ?? "" };
  const isJson = body !== undefined && !(body instanceof FormData);
  if (isJson) [headers["Content-Type"], body] = ["application/json", JSON.stringify(body)];
  // A small change is sent to its end even if the tab is closed.
  const given = { method: body === undefined ? "GET" : "POST", headers, body, keepalive: isJson && body.length < 8000 };
  const response = await fetch(url(route, query), given).catch(() => null);
  if (response?.status === 200) return response;
  const said = await response?.json().catch(() => null);
  throw said?.problems?.length ? new Refusal(said.problems) : noAnswer();
}

const noAnswer = () => new Refusal([{ cause: _("nailcheck did not answer."), remedy: _("Check that 'nailcheck serve' is still running.") }]);

export async function ask(route, query = {}, body = undefined) {
  if (!["version", "drawing"].includes(route)) watch();
  return (await request(route, query, body)).json().catch(() => Promise.reject(noAnswer()));
}

/** A link would save a refusal under the name of the report, so the file is fetched first. */
export async function download(route, query) {
  watch();
  const response = await request(route, query);
  const named = response.headers.get("Content-Disposition") ?? "";
  const name = named.match(/filename\*=UTF-8''(.+)/)?.[1] ?? named.match(/filename="(.*?)"/)?.[1] ?? "";
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement("a"), { href, download: decodeURIComponent(name) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
