// The search for scenarios that the amendment changes.
import * as outcome from "./outcome.js";
import { $, act, bench, count, element, get, grouped, post } from "./page.js";

const POLL_MILLIS = 300;
const MOST_AMOUNTS = 6;
let last = { phase: "NONE" };
let timer = 0;

const isCurrent = () => last.rulebook === bench.state.outline?.rulebook.sha256;

export async function draw() {
  clearTimeout(timer);
  show(await get("search").catch(() => last));
}

function summary({ phase, done, failure, found, neverFired }) {
  if (phase !== "DONE") return { NONE: "", RUNNING: "Searching…", STOPPED: "The search was stopped.", FAILED: failure }[phase];
  return [
    isCurrent() ? "" : "Out of date: the rules have changed since this search.",
    `Of ${count(done, "scenario")},`,
    found.length ? "these show where the two were found to differ." : "none differs. That does not show that none can.",
    neverFired.length ? `No scenario fired: ${neverFired.join("; ")}.` : "",
  ].join(" ");
}

function show(progress) {
  const running = progress.phase === "RUNNING";
  const changed = JSON.stringify(progress.found) !== JSON.stringify(last.found);
  last = progress;
  if (!running && document.activeElement === $("#stop-search")) $("#start-search").focus();
  $("#progress").hidden = $("#stop-search").hidden = !running;
  Object.assign($("#progress"), { max: progress.all || 1, value: progress.done || 0 });
  if ($("#searched").textContent !== summary(progress)) $("#searched").textContent = summary(progress);
  if (changed) $("#found").replaceChildren(...progress.found.map(item));
  clearTimeout(timer);
  if (running) timer = setTimeout(draw, POLL_MILLIS);
}

function item({ rule, clause, count: times, amounts, stop, scenario }) {
  const label = stop ? "one side stops" : rule ? `${rule}, ${clause}` : "amounts differ";
  const shift = ({ what, party, before, after }) => element("li", {}, `${party} ${what === "net" ? "pays" : what} ${grouped(after)}, not ${grouped(before)}`);
  return element(
    "li", {},
    element("div", { className: "bar" },
      element("span", {}, stop || [element("b", {}, rule ? `The runs part at ${label}` : "Amounts differ"), ` in ${count(times, "scenario")}. A small one:`]),
      element("button", { "aria-label": `Open: ${label}`, onclick: act(() => outcome.openFound(label, scenario)) }, "Open")),
    element("ul", {}, amounts.slice(0, MOST_AMOUNTS).map(shift), amounts.length > MOST_AMOUNTS && element("li", {}, `and ${amounts.length - MOST_AMOUNTS} more`)),
  );
}

const start = act(async () => show(await post("search")));

export function startIfDue() {
  if (!isCurrent() && !bench.state.faults.length) start();
}

$("#start-search").onclick = start;
$("#stop-search").onclick = async () => show(await post("stop"));
