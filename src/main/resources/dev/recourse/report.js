"use strict";
// The page reads without this script, which only adds sorting and filtering.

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

const filters = document.getElementById("filters");
const firings = [...document.querySelectorAll(".firing")];

function filter() {
  const { party, clause, day = "" } = Object.fromEntries(new FormData(filters));
  let shown = 0;
  for (const firing of firings) {
    let hasParty = !party;
    for (const row of firing.querySelectorAll("tr")) {
      row.hidden = Boolean(party) && row.dataset.party !== party;
      hasParty ||= !row.hidden;
    }
    firing.hidden = !(hasParty && (!clause || firing.dataset.clause === clause) && (!day || firing.dataset.day === day));
    shown += firing.hidden ? 0 : 1;
  }
  filters.querySelector("output").textContent = `${shown} of ${firings.length} firings`;
}

function showOnly(party) {
  for (const select of filters.querySelectorAll("select")) select.value = "";
  filters.elements.party.value = party;
  filter();
}

if (filters) {
  filters.hidden = false;
  filters.addEventListener("change", filter);
  filters.addEventListener("reset", () => showOnly(""));
  filter();
  // A party's total may come from several firings, so its link shows that party's entries alone.
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]");
    const target = link && document.getElementById(link.getAttribute("href").slice(1));
    const firing = target && target.closest(".firing");
    if (firing) {
      showOnly(link.dataset.party || "");
      firing.open = true;
    }
  });
}
