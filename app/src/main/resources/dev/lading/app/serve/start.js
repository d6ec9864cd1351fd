// The first page: bring a problem, or pick an example.
import { about, bearing, json } from "./api.js";
import { button, element, show, tell } from "./dom.js";
import { edit, hasDraft } from "./editor.js";

const TRADES = {
  delivery: "Vans deliver, and installers follow within a set time.",
  network: "Which depots to open, and their routes under uncertain traffic.",
  crossdock: "What to buy, collect and deliver through a dock for most profit.",
  voyages: "Own ships and chartered tramps share the cargoes.",
  berths: "Where and when vessels lie at a quay, with transshipment.",
};

async function upload(files, waiting) {
  const most = (await about()).max_upload_mb;
  if (files.reduce((sum, file) => sum + file.size, 0) > most * 2 ** 20) {
    tell(`The upload is larger than ${most} MB; the service can be started with a larger --max-upload.`);
  } else if (files.length) {
    show(waiting, "Reading…");
    const verdict = await json("check", bearing({ files })).finally(() => show(waiting));
    edit({ name: files.length > 1 ? (verdict.kind ?? "problem") : files[0].name, files, verdict });
  }
}

export async function startPage(host) {
  const { kinds } = await about();
  const waiting = element("p note", { role: "status" });
  const drop = element(
    "div drop",
    {
      ondragover: (event) => {
        event.preventDefault();
        drop.classList.add("over");
      },
      ondragleave: () => drop.classList.remove("over"),
      ondrop: (event) => {
        event.preventDefault();
        drop.classList.remove("over");
        return upload([...event.dataTransfer.files], waiting);
      },
    },
    element(
      "p",
      {},
      element(
        "label",
        { for: "files" },
        "Drop a workbook here, or all the CSV files of a problem, or its JSON or VRPLIB file.",
      ),
    ),
    element("input", {
      id: "files",
      type: "file",
      multiple: true,
      onchange: (event) => upload([...event.target.files], waiting),
    }),
    waiting,
  );
  const example = ({ kind }) =>
    button(
      [element("strong", {}, kind), element("span note", {}, TRADES[kind])],
      async () => edit({ name: `${kind} example`, verdict: await json(`examples/${kind}`) }),
      { "data-example": kind },
    );
  show(
    host,
    element("h1", {}, "Plan freight"),
    hasDraft() && element("p", {}, element("a", { href: "#/edit" }, "Back to the problem that you were editing")),
    drop,
    element("h2", {}, "Or start from an example"),
    element("div examples", {}, kinds.map(example)),
    element(
      "p note",
      {},
      "An example can be edited here. Its run's page saves it as a workbook, to fill with your own rows.",
    ),
  );
}
