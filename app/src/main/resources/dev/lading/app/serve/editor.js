// The page of a problem before it is solved: its errors, its cells, and how to run it.
import { about, bearing, json, submit } from "./api.js";
import { button, choice, counted, element, field, show, tell } from "./dom.js";
import { Grid } from "./grid.js";

const MOST_MESSAGES = 200;
let draft;

/**
 * Opens a problem: its name, the verdict on it, and its files if it came from any. With `from`, which holds the
 * parameters of a replan, it is solved from an earlier plan.
 */
export function edit(problem) {
  if (draft?.unsaved && !confirm("Your edits to the last problem have not been run. Discard them?")) return;
  draft = { ...problem, sheets: problem.verdict.sheets };
  location.hash = "#/edit";
}

export function hasDraft() {
  return draft !== undefined;
}

addEventListener("beforeunload", (event) => draft?.unsaved && event.preventDefault());

function messages(list, word, classes, grid) {
  const line = (message) =>
    element(
      "li",
      {},
      `${word}: `,
      message.cell ? button(message.message, () => grid.visit(message.cell), { class: "plain" }) : message.message,
    );
  return list.length > 0 && element(`ul messages ${classes}`, {}, list.slice(0, MOST_MESSAGES).map(line));
}

function choices(kind) {
  const aims = kind.objectives.map((name) => [`objective=${name}`, name]);
  return [
    aims.length > 1 &&
      field("Aim", choice("aim", [...aims, ["front=yes", `trade-off of ${kind.objectives.join(" and ")}`]])),
    field("Method", choice("method", kind.methods)),
  ];
}

export async function editorPage(host) {
  if (!draft) return location.replace("#/");
  const own = draft;
  const { kinds } = await about();
  const findings = element("div", { id: "findings", role: "status" });
  const options = element("span row");
  const grid =
    own.sheets &&
    new Grid(own.sheets, () => {
      own.unsaved = true;
      return check();
    });
  let kind;
  let checks = 0;

  function display() {
    const { valid, summary, errors, warnings } = own.verdict;
    const now = kinds.find((each) => each.kind === own.verdict.kind);
    if (now && now !== kind) {
      kind = now;
      show(options, choices(kind));
    }
    show(
      findings,
      valid
        ? element(
            "p",
            {},
            element("strong", {}, "Ready. "),
            `${summary[0]}. `,
            element("span note", {}, summary.slice(1).join(" ")),
          )
        : element(
            "p",
            {},
            element("strong", {}, `${counted(errors.length, "error")} to mend.`),
            grid ? " Choose one to go to its cell." : " Mend the file, and bring it again.",
          ),
      messages(errors, "Error", "alert", grid),
      messages(warnings, "Warning", "warnings", grid),
    );
    grid?.mark(errors, warnings, kind?.tables ?? []);
  }

  async function check() {
    const turn = ++checks;
    const verdict = await json("check", bearing(own));
    if (turn === checks) {
      own.verdict = verdict;
      display();
    }
    return verdict.valid;
  }

  async function solve(event) {
    event.preventDefault();
    const form = [...new FormData(event.target)].map((pair) => (pair[0] === "aim" ? pair[1].split("=") : pair));
    if (!own.verdict.valid || own.unsaved) {
      if (!(await check())) return tell("Mend the errors first.");
    }
    await submit([...form, ...(own.from ?? [])], bearing(own));
    own.unsaved = false;
  }

  const name = element("input", {
    name: "name",
    value: own.name,
    oninput: () => {
      own.name = name.value;
    },
  });
  show(
    host,
    element("h1", {}, own.name),
    own.from && element("p note", {}, "It will be planned from the earlier plan, with your locks."),
    findings,
    element(
      "form row panel",
      { onsubmit: solve },
      element(
        "span row",
        {},
        field("Name of the run", name),
        field("Time", element("input", { name: "time", placeholder: "by its size", title: "Such as 10s or 2m" })),
      ),
      options,
      element("span row", {}, element("button primary", { id: "solve" }, "Solve")),
    ),
    grid ? grid.node : own.verdict.valid && element("p note", {}, "It has too many cells to be edited here."),
  );
  display();
}
