// Builds elements. Text only ever becomes text nodes and attribute values, never markup.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), reporting(value));
    else if (value !== undefined && value !== false) node.setAttribute(name, value === true ? "" : value);
  }
  return show(node, children);
}

/** The name may be followed by classes. */
export function element(name, attributes = {}, ...children) {
  const [tag, ...classes] = name.split(" ");
  return fill(document.createElement(tag), { class: classes.join(" ") || undefined, ...attributes }, children);
}

export function shape(name, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);
}

/** Replaces what a node holds. Lists are flattened, and what is false or missing is left out. */
export function show(node, ...children) {
  const all = document.createDocumentFragment();
  for (const child of children.flat(Infinity)) if (child || child === 0) all.append(child);
  node.replaceChildren(all);
  return node;
}

export function button(text, onclick, attributes = {}) {
  return element("button", { type: "button", onclick, ...attributes }, text);
}

export function field(label, control) {
  return element("label field", {}, label, control);
}

/** Each choice is a value, or a value and its label. */
export function choice(name, choices) {
  const options = choices.map((each) => (Array.isArray(each) ? each : [each, each]));
  return element(
    "select",
    { name },
    options.map(([value, label]) => element("option", { value }, label)),
  );
}

/** The columns from `right` on hold numbers. */
export function table(header, rows, right = Infinity) {
  const line = (tag, cells) =>
    element(
      "tr",
      {},
      cells.map((cell, i) => element(i < right ? tag : `${tag} right`, {}, cell)),
    );
  return element(
    "table",
    {},
    element("thead", {}, line("th", header)),
    element(
      "tbody",
      {},
      rows.map((row) => line("td", row)),
    ),
  );
}

export function figure(value) {
  return value.toLocaleString("en", { maximumFractionDigits: Math.abs(value) >= 1e5 ? 0 : 2 });
}

export function counted(count, noun) {
  return `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Shows these lines above the page; with none, takes the last ones away. */
export function tell(...lines) {
  show(
    document.getElementById("trouble"),
    lines.slice(0, 5).map((line) => element("p alert", {}, line)),
  );
}

/** The action, with its failures told to the user. */
export function reporting(action) {
  return async (...values) => {
    try {
      await action(...values);
    } catch (failure) {
      tell(...(failure.lines ?? [String(failure)]));
    }
  };
}
