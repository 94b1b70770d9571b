// The book's search box and its citation button.
"use strict";

(() => {
  const RESULTS = 12;
  const form = document.querySelector("[role=search]");
  const input = form.querySelector("input");
  const results = form.querySelector("ol");

  /** Lower is better, and null is no match. Cases are many, so all else that matches comes before them. */
  function rank([id, kind, summary], query) {
    const has = (text) => query.split(/\s+/).every((word) => text.includes(word));
    const tests = [id === query, id.endsWith(`/${query}`), has(id), has(`${id} ${summary.toLowerCase()}`)];
    const passed = tests.indexOf(true);
    return passed < 0 ? null : passed + (kind === "case" && passed > 0 ? tests.length : 0);
  }

  function result([id, kind, summary]) {
    const link = Object.assign(document.createElement("a"), { href: `${document.documentElement.dataset.root}${id}.html` });
    for (const [className, textContent] of [["id", id], ["kind", kind], ["summary", summary.replaceAll("`", "")]]) {
      link.append(Object.assign(document.createElement("span"), { className, textContent }));
    }
    const item = document.createElement("li");
    item.append(link);
    return item;
  }

  function search() {
    const query = input.value.trim().toLowerCase();
    const ranked = SEARCH_INDEX.map((entry) => [rank(entry, query), entry]).filter(([place]) => place !== null);
    results.replaceChildren(...ranked.sort(([a], [b]) => a - b).slice(0, RESULTS).map(([, entry]) => result(entry)));
    if (ranked.length === 0 || ranked.length > RESULTS) {
      const textContent = ranked.length === 0 ? "Nothing matches." : `${ranked.length - RESULTS} more. Add a word.`;
      results.append(Object.assign(document.createElement("li"), { className: "summary", textContent }));
    }
    results.hidden = query === "";
  }

  input.addEventListener("input", search);
  input.addEventListener("focus", search);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (!results.hidden) results.querySelector("a")?.click();
  });
  form.addEventListener("keydown", (event) => {
    const stops = [input, ...results.querySelectorAll("a")];
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move) {
      event.preventDefault();
      stops[stops.indexOf(event.target) + move]?.focus();
    } else if (event.key === "Escape") {
      results.hidden = true;
      event.target.blur();
    }
  });
  addEventListener("click", (event) => { results.hidden ||= !form.contains(event.target); });
  addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === input) return;
    event.preventDefault();
    input.focus();
  });

  const cite = document.querySelector("[data-citation]");
  cite?.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(cite.dataset.citation);
      cite.textContent = "Copied";
      setTimeout(() => { cite.textContent = "Copy citation"; }, 2000);
    } catch {
      // A page that is served over plain HTTP has no clipboard.
      prompt("Copy the citation:", cite.dataset.citation);
    }
  });
})();
