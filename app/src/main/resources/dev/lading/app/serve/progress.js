// The curve of the best plan's worth over the seconds of a run.
import { element, figure, shape } from "./dom.js";

const [WIDTH, HEIGHT, LEFT, BOTTOM, TOP] = [900, 280, 90, 250, 16];

/** Each point is the seconds, the best value and how many items that plan leaves out. */
export function progressFigure(all) {
  if (all.length === 0) return element("p note", {}, "There is no plan yet.");
  const [end, best, leftOut] = all.at(-1);
  // Plans that serve fewer are not comparable.
  const points = all.filter((point) => point[2] === leftOut);
  const values = points.map((point) => point[1]);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const x = (seconds) => LEFT + (seconds / (end || 1)) * (WIDTH - LEFT - 30);
  const y = (value) => (high > low ? BOTTOM - ((value - low) / (high - low)) * (BOTTOM - TOP) : BOTTOM / 2);
  const caption = `Best so far: ${figure(best)}${leftOut ? `, with ${leftOut} left out` : ""}, after ${figure(Math.round(end * 10) / 10)} s`;
  const level = (value) => [
    shape("path", { class: "line grid", d: `M${LEFT} ${y(value)}H${x(end)}` }),
    shape("text", { class: "axis end", x: LEFT - 8, y: y(value) + 4 }, figure(value)),
  ];
  return element(
    "figure",
    { id: "progress" },
    element("figcaption", {}, caption),
    shape(
      "svg",
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, width: WIDTH, height: HEIGHT, role: "img", "aria-label": caption },
      [...new Set([low, (low + high) / 2, high])].map(level),
      [0, end / 2, end].map((seconds) =>
        shape("text", { class: "axis middle", x: x(seconds), y: HEIGHT - 8 }, `${figure(seconds)} s`),
      ),
      shape("path", {
        class: "line s0",
        d: points
          .map(([seconds, value], i) => (i ? `H${x(seconds)}V${y(value)}` : `M${x(seconds)} ${y(value)}`))
          .join(""),
      }),
      shape("circle", { class: "mark s0", cx: x(end), cy: y(best), r: 4 }),
    ),
  );
}
