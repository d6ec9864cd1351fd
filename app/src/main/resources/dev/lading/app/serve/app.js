// Chooses the page by the part of the address after its #.
import { comparePage } from "./compare.js";
import { element, reporting, show, tell } from "./dom.js";
import { editorPage } from "./editor.js";
import { jobPage } from "./job.js";
import { listRuns } from "./runs.js";
import { startPage } from "./start.js";

const LIST_MILLIS = 3000;
const PAGES = [
  [/^#\/edit$/, editorPage],
  [/^#\/jobs\/([\w-]+)(?:\/(\d+))?$/, jobPage],
  [/^#\/compare\/([\w-]+)\/([\w-]+)(?:\/(\d+))?$/, comparePage],
  [/^/, startPage],
];
const view = document.getElementById("view");

// Each visit fills an element of its own, so an answer that comes late cannot spoil the next page.
const visit = reporting(async () => {
  const [pattern, page] = PAGES.find(([each]) => each.test(location.hash));
  const host = element("div");
  tell();
  show(view, host).focus();
  scrollTo(0, 0);
  await Promise.all([listRuns(), page(host, ...location.hash.match(pattern).slice(1))]);
});

addEventListener("hashchange", visit);
document.getElementById("skip").addEventListener("click", () => view.focus());
setInterval(() => document.hidden || document.querySelector("dialog") || listRuns().catch(() => {}), LIST_MILLIS);
visit();
