// Keeps #live up to date by fetching the page again, and searches as one types.
// Without it every page still works, through its links and forms.
(() => {
  "use strict";

  const live = document.getElementById("live");
  if (!live) return;
  const offline = document.getElementById("offline");
  const pollMillis = 5000;
  let shown = live.innerHTML;
  let newest = 0;

  async function refresh() {
    const request = ++newest;
    const fresh = await fetch(location.href, { signal: AbortSignal.timeout(15000) })
      .then((reply) => reply.text())
      .then((text) => new DOMParser().parseFromString(text, "text/html"), () => null);
    if (request !== newest) return;
    if (fresh?.getElementById("token")) return location.reload();
    const content = fresh?.getElementById("live");
    offline.hidden = Boolean(content);
    if (!content || content.innerHTML === shown) return;
    shown = content.innerHTML;
    const focused = live.contains(document.activeElement) && document.activeElement.getAttribute("href");
    live.replaceChildren(...content.childNodes);
    [...live.querySelectorAll("a")].find((a) => a.getAttribute("href") === focused)?.focus({ preventScroll: true });
  }

  // Replacing the content would take away text that someone is about to copy.
  async function poll() {
    if (!document.hidden && getSelection().isCollapsed) await refresh();
    setTimeout(poll, pollMillis);
  }
  setTimeout(poll, pollMillis);
  document.addEventListener("visibilitychange", () => document.hidden || refresh());

  const search = document.getElementById("search");
  if (!search) return;
  let typing;
  search.addEventListener("input", () => {
    clearTimeout(typing);
    typing = setTimeout(() => {
      const url = new URL(location.href);
      url.searchParams.set("q", search.value);
      url.searchParams.delete("page");
      history.replaceState(null, "", url);
      refresh();
    }, 150);
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === search) return;
    event.preventDefault();
    search.focus();
  });
})();
