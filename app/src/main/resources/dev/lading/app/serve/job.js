// The page of a run: its progress while it lasts, and then its report and what can be done with it.
import { about, download, failure, json, report, request } from "./api.js";
import { button, choice, element, field, show, tell } from "./dom.js";
import { edit } from "./editor.js";
import { explorable } from "./pictures.js";
import { progressFigure } from "./progress.js";
import { replanPanel } from "./replan.js";
import { isOpen, listRuns, outcome, when } from "./runs.js";

const LOOK_MILLIS = 300;
const FORMATS = { xlsx: "Workbook", html: "Report", csv: "CSV", json: "JSON", geojson: "GeoJSON", sol: "VRPLIB" };

/** Returns the job once it has ended, or nothing if the user has left the page. */
async function follow(host, job) {
  const state = element("p", { id: "state", role: "status" });
  const curve = element("div");
  const stop = button(
    "Stop, and keep the best plan so far",
    () => request(`jobs/${job.id}/cancel`, { method: "POST" }),
    { id: "stop" },
  );
  show(host, element("h1", {}, job.name), state, stop, curve);
  while (host.isConnected && isOpen(job)) {
    const words = job.stopped ? "Stopping…" : job.state === "queued" ? "Waiting for its turn…" : "Solving…";
    if (state.textContent !== words) show(state, words);
    show(curve, progressFigure(job.progress));
    await new Promise((resolve) => setTimeout(resolve, LOOK_MILLIS));
    try {
      job = await json(`jobs/${job.id}`);
      if (host.isConnected) tell();
    } catch (trouble) {
      // A service that is started again goes on with the job.
      if (trouble.status) throw trouble;
      tell(...trouble.lines);
    }
  }
  return host.isConnected ? job : undefined;
}

function commonTools(job) {
  const remove = async () => {
    if (confirm(`Delete the run "${job.name}" with its problem and plan?`)) {
      await request(`jobs/${job.id}`, { method: "DELETE" });
      location.hash = "#/";
    }
  };
  return [
    button("Edit the problem", async () => edit({ name: job.name, verdict: await editable(job) }), { id: "edit" }),
    button("Save the problem", () => download(`jobs/${job.id}/problem.xlsx`, "problem.xlsx")),
    button("Delete", remove, { id: "delete" }),
  ];
}

async function editable(job) {
  const verdict = await json(`jobs/${job.id}/sheets`);
  if (!verdict.sheets)
    throw failure(["It has too many cells to be edited here. Save the problem, and edit the workbook."]);
  return verdict;
}

function selector(label, name, choices, chosen, go) {
  const select = choice(name, choices);
  select.value = chosen;
  // Arrow keys change a closed list's value at once, so going there takes a button.
  return [field(label, select), button("Show", () => location.assign(go(select.value)), { id: `show-${name}` })];
}

async function result(host, job, point, jobs) {
  const query = job.front ? `?plan=${point ?? job.chosen}` : "";
  const [body, plan, setup] = await Promise.all([
    report(job.id, query),
    json(`jobs/${job.id}/assignments${query}`),
    about(),
  ]);
  const from = [
    ["from", job.id],
    ["plan", job.front ? String(point ?? job.chosen) : ""],
  ];
  const panel = replanPanel(
    plan,
    from,
    body,
    async (parameters) => edit({ name: job.name, verdict: await editable(job), from: parameters }),
    job,
  );
  const others = jobs.filter((other) => other.id !== job.id && other.kind === job.kind && other.state === "done");
  const atPoint = (index) => `#/jobs/${job.id}/${index}`;
  body.addEventListener("click", ({ target }) => target.dataset.plan && location.assign(atPoint(target.dataset.plan)));
  for (const picture of body.querySelectorAll("figure.zoom")) explorable(picture, setup);
  show(
    host,
    element("h1", {}, job.name),
    element("p note", {}, when(job), job.stopped && ". Stopped early; this is the best plan until then."),
    element(
      "div row",
      {},
      element(
        "span",
        { role: "group", "aria-label": "Download", class: "downloads" },
        "Download ",
        Object.keys(FORMATS)
          .filter((format) => plan.formats.includes(format))
          .map((format) => [
            button(FORMATS[format], () => download(`jobs/${job.id}/plan.${format}${query}`, `plan.${format}`), {
              "data-format": format,
            }),
            " ",
          ]),
      ),
      element("span apart"),
      commonTools(job),
    ),
    element(
      "div row",
      {},
      job.front &&
        selector(
          "Plan on the trade-off",
          "point",
          Array.from({ length: job.plans }, (_, i) => [
            i,
            `plan ${i + 1}${i === job.chosen ? " (closest to the ideal)" : ""}`,
          ]),
          point ?? job.chosen,
          atPoint,
        ),
      others.length > 0 &&
        selector(
          "Compare with",
          "other",
          others.map((other) => [other.id, `${other.name}, ${outcome(other)}, ${when(other)}`]),
          others[0].id,
          (other) => `#/compare/${job.id}/${other}${query && `/${point ?? job.chosen}`}`,
        ),
    ),
    element("div result", {}, body, panel),
    job.progress.length > 1 &&
      element("details", {}, element("summary", {}, "How the run went"), progressFigure(job.progress)),
  );
}

export async function jobPage(host, id, point) {
  let job = await json(`jobs/${id}`);
  if (isOpen(job)) job = await follow(host, job);
  if (!job) return;
  const jobs = await listRuns();
  if (job.state === "done") return result(host, job, point, jobs);
  show(
    host,
    element("h1", {}, job.name),
    element(
      "p",
      { id: "state" },
      job.state === "failed" ? "The run failed." : "The run was cancelled before it began.",
    ),
    job.errors?.map((error) => element("p alert", {}, error.message)),
    element("div row", {}, commonTools(job)),
  );
}
