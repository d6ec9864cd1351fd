// The HTTP API, as the pages call it.
import { element, field } from "./dom.js";

const TOKEN = "lading-token";
let asking;

export function failure(lines, status) {
  return Object.assign(new Error(lines.join("\n")), { lines, status });
}

function askForToken() {
  asking ??= new Promise((resolve) => {
    const input = element("input", { type: "password", name: "token", required: true, pattern: "[!-~]+" });
    const dialog = element(
      "dialog",
      {},
      element(
        "form",
        { method: "dialog" },
        element("p", {}, "This service needs its token."),
        field("Token", input),
        element("p", {}, element("button primary", {}, "Go on")),
      ),
    );
    dialog.addEventListener("close", () => {
      if (input.validity.valid) sessionStorage.setItem(TOKEN, input.value);
      dialog.remove();
      asking = undefined;
      resolve();
    });
    document.body.append(dialog);
    dialog.showModal();
  });
  return asking;
}

export async function request(path, init = {}) {
  const token = sessionStorage.getItem(TOKEN);
  const headers = { ...init.headers, ...(token && { Authorization: `Bearer ${token}` }) };
  const reply = await fetch(`api/${path}`, { ...init, headers }).catch(() => {
    throw failure(["The service does not answer. Start it again with lading serve; your runs are kept."]);
  });
  if (reply.status === 401) {
    if (token === sessionStorage.getItem(TOKEN)) await askForToken();
    return request(path, init);
  }
  if (!reply.ok) {
    const body = await reply.json().catch(() => ({ errors: [{ message: reply.statusText }] }));
    throw failure(
      body.errors.map((error) => error.message),
      reply.status,
    );
  }
  return reply;
}

export async function json(path, init) {
  return (await request(path, init)).json();
}

let known;

/** The kinds of problem, and how the service is set up. */
export async function about() {
  known ??= await json("about");
  return known;
}

/** A request that brings a problem: its sheets if it has any, else its files. */
export function bearing({ sheets, files }) {
  if (sheets) {
    return {
      method: "POST",
      headers: { "Content-Type": "application/vnd.lading.sheets+json" },
      body: JSON.stringify({ sheets }),
    };
  }
  const body = new FormData();
  for (const file of files) body.append("file", file, file.name);
  return { method: "POST", body };
}

/** Queues a job and goes to its page. Parameters are pairs, of which the empty ones are left out. */
export async function submit(parameters, init = { method: "POST" }) {
  const job = await json(`jobs?${new URLSearchParams(parameters.filter(([, value]) => value !== ""))}`, init);
  location.hash = `#/jobs/${job.id}`;
}

/** Saves a file through a request of our own, since a link could not bear the token. */
export async function download(path, name) {
  const href = URL.createObjectURL(await (await request(path)).blob());
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The body of a job's report. The service wrote it, with every text of the user's escaped. */
export async function report(id, query) {
  const page = await (await request(`jobs/${id}/plan.html${query}`)).text();
  const parsed = new DOMParser().parseFromString(page.slice(page.indexOf("<body>")), "text/html");
  return element("div report", {}, [...parsed.querySelector("main").childNodes]);
}
