"use strict";
// The page reads without this script, which only adds sorting, filtering and the picking out of rows.

// Compares plain decimals exactly: amounts can have more digits than a float keeps.
function compareDecimals(a, b) {
  const scaled = (text) => {
    const [whole, fraction = ""] = (text || "0").split(".");
    return BigInt(whole + fraction.padEnd(60, "0"));
  };
  const [x, y] = [scaled(a), scaled(b)];
  return x < y ? -1 : x > y ? 1 : 0;
}

function sortBy(heading) {
  const body = heading.closest("table").tBodies[0];
  const numeric = heading.classList.contains("number");
  const before = heading.getAttribute("aria-sort");
  const descending = before ? before === "ascending" : numeric;
  for (const other of heading.parentNode.children) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", descending ? "descending" : "ascending");
  const rows = [...body.rows].sort((first, second) => {
    const [a, b] = [first, second].map((row) => row.cells[heading.cellIndex]);
    const order = numeric
      ? compareDecimals(a.dataset.number, b.dataset.number)
      : a.textContent.localeCompare(b.textContent, "en", { numeric: true });
    return descending ? -order : order;
  });
  body.append(...rows);
}

for (const heading of document.querySelectorAll(".sortable thead th")) {
  const button = document.createElement("button");
  button.type = "button";
  button.append(...heading.childNodes);
  button.addEventListener("click", () => sortBy(heading));
  heading.append(button);
}

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const filters = document.getElementById("filters");
const firings = all(".firing");
const groups = all(".group");
const everyRow = document.getElementById("every-row");

// These firings, and all that they rest on. Groups are numbered on from the last firing.
function chainOf(roots) {
  const chain = new Set(roots);
  for (const firing of chain) {
    for (const number of (firing.dataset.rests || "").match(/\d+/g) || []) chain.add(firings[number - 1] ?? groups[number - 1 - firings.length]);
  }
  return chain;
}

// A folded column of figures opens with the chosen party's own.
function pickOut(party, column) {
  const [summary, { textContent }] = column.children;
  summary.dataset.whole ??= summary.textContent;
  const own = party ? textContent.split(/; | \(| = /).filter((part) => part.startsWith(party + " ")) : [];
  const name = textContent.slice(0, textContent.indexOf(" = "));
  summary.textContent = own.length ? `${name}: ${own.join("; ").replace(/\)$/, "")}` : summary.dataset.whole;
}

function filter() {
  const { party, clause, day = "" } = Object.fromEntries(new FormData(filters));
  const owns = (row) => row.dataset.party === party;
  const chain = party ? chainOf(firings.filter((firing) => all("tr", firing).some(owns))) : new Set(firings);
  for (const firing of firings) {
    const rows = all("tr", firing);
    const own = rows.some(owns);
    for (const row of rows) row.hidden = Boolean(party) && own && !owns(row);
    for (const column of all(".column", firing)) pickOut(party, column);
    firing.hidden = !(chain.has(firing) && (!clause || firing.dataset.clause === clause) && (!day || firing.dataset.day === day));
  }
  filters.querySelector("output").textContent = `${firings.filter((firing) => !firing.hidden).length} of ${firings.length} firings`;
  sayWhatIsShown();
}

// Paper has no filters to look at, so a part of the appendix must say that it is only a part.
function sayWhatIsShown() {
  const shown = (items) => `${items.filter((item) => !item.hidden).length} of ${items.length}`;
  const chosen = [...new FormData(filters)].filter(([, value]) => value).map((choice) => choice.join(" "));
  const parts = [];
  if (chosen.length) parts.push(`The trace has only what concerns ${chosen.join(", ")}: ${shown(firings)} firings. "Show all" brings back the rest.`);
  if (!everyRow.hidden) parts.push(`The inputs have only the ${shown(all(".input tbody tr"))} rows that were picked out. "Show every row" brings back the rest.`);
  for (const notice of all(".filtered")) {
    notice.hidden = !parts.length;
    notice.textContent = parts.length ? `This appendix is filtered, and prints so. ${parts.join(" ")}` : "";
  }
}

function showOnly(party) {
  for (const select of all("select", filters)) select.value = "";
  filters.elements.party.value = party;
  filter();
}

// The input rows that a link picks out, from ranges such as "2-5 9".
function rowsOf(link, ranges = "") {
  const { rows } = document.querySelector(link.getAttribute("href")).parentNode;
  return ranges.split(" ").filter(Boolean).flatMap((range) => {
    const [first, last = first] = range.split("-").map(Number);
    return Array.from({ length: last - first + 1 }, (unused, at) => rows[first + at]);
  });
}

function showRows(wanted) {
  for (const table of all(".input")) {
    const rows = all("tbody tr", table);
    for (const row of rows) row.hidden = Boolean(wanted) && !wanted.has(row);
    table.hidden = rows.every((row) => row.hidden);
    table.open ||= Boolean(wanted) && !table.hidden;
  }
  everyRow.hidden = !wanted;
  sayWhatIsShown();
}

// The rows behind one line of a firing: its party's, everybody's, and any other party's that gave
// a figure of its own, such as the winning bid.
function rowsBehind(link) {
  const { party } = link.closest("tr").dataset;
  const wanted = (row) => !party || !row.dataset.party || [party, link.dataset.holder].includes(row.dataset.party);
  return [...chainOf([link.closest(".firing")])]
    .flatMap((firing) => all("a[data-rows]", firing).filter((read) => read.dataset.rows))
    .flatMap((read) => [...rowsOf(read, read.dataset.rows).filter(wanted), ...rowsOf(read, read.dataset.singled)]);
}

function follow(event) {
  const link = event.target.closest("a[href]");
  const target = link && document.getElementById(link.getAttribute("href").slice(1));
  const firing = target && target.closest(".firing");
  if (firing) {
    // A party's total may come from several firings, so its link shows all that party's chain.
    if (!link.closest(".firing") || firing.hidden) showOnly(link.dataset.party || "");
    // So may a level's, on several days.
    if (link.closest("#waterfall")) {
      filters.elements.clause.value = firing.dataset.clause;
      filter();
    }
    firing.open = true;
    if (!firing.querySelector("pre")) {
      const source = document.querySelector(firing.querySelector(".rule").getAttribute("href")).cloneNode(true);
      source.removeAttribute("id");
      firing.append(source);
    }
  } else if (target && (link.dataset.rows || link.matches(".chain"))) {
    showRows(new Set(link.dataset.rows ? rowsOf(link, link.dataset.rows) : rowsBehind(link)));
    event.preventDefault();
    location.hash = "inputs";
    document.getElementById("inputs").scrollIntoView();
  } else if (target && target.closest("details")) {
    target.closest("details").open = true;
  }
}

if (filters) {
  filters.hidden = false;
  filters.addEventListener("change", filter);
  filters.addEventListener("reset", () => showOnly(""));
  everyRow.addEventListener("click", () => showRows(null));
  document.addEventListener("click", follow);
  // Paper cannot be unfolded.
  addEventListener("beforeprint", () => {
    if (document.getElementById("with-appendix").checked) for (const folded of all("details")) folded.open = true;
  });
  filter();
}
