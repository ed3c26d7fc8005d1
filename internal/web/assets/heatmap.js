// Reads a heat map under the pointer or the focus. The map itself is plain links and SVG.
(() => {
  "use strict";

  const heat = document.querySelector(".heat");
  if (!heat) return;
  const { periods, breadth } = JSON.parse(heat.querySelector("script").textContent);
  const readout = heat.querySelector(".readout");
  const resting = readout.textContent;

  heat.addEventListener("pointermove", ({ target, clientX }) => {
    const box = target.closest("svg")?.getBoundingClientRect();
    const row = target.closest("a");
    if (!box) return void (readout.textContent = row ? row.ariaLabel : resting);
    const at = Math.max(0, Math.min(Math.floor(((clientX - box.left) / box.width) * periods.length), periods.length - 1));
    const parts = [periods[at]];
    if (breadth[at] != null) parts.push(`breadth ${Math.round(100 * breadth[at])}%`);
    if (row) {
      // A thin row is easily hit where its shapes are not.
      const shape = [...row.querySelectorAll("path")].findLast((path) => path.isPointInFill(new DOMPoint(at + 0.5, 0.5)));
      parts.push(`${row.firstElementChild.textContent}: ${shape?.dataset.phase ?? "No phase"}`);
    }
    readout.textContent = parts.join(" · ");
  });
  heat.addEventListener("pointerleave", () => { readout.textContent = resting; });
  heat.addEventListener("focusin", ({ target }) => { readout.textContent = target.ariaLabel ?? resting; });

  // In a report a row leads to an entry further down, which is folded.
  heat.addEventListener("click", ({ target }) => {
    const link = target.closest("a")?.getAttribute("href");
    if (link?.startsWith("#")) document.getElementById(link.slice(1)).open = true;
  });
})();
