// Lets a report's picture be enlarged and moved, by mouse and by keys, and lays tiles under a map.
import { button, element, shape, show } from "./dom.js";

const MOST_ZOOM = 64;
const TILE_PIXELS = 256;
const DEEPEST_TILES = 19;
/** A press that moves less than this many pixels is a click. */
const CLICK_PIXELS = 4;

/** `data-world` gives the picture's corner in widths of the world, and the pixels of that width. */
function tiles(svg, address, box, zoom) {
  const [left, top, scale] = svg.dataset.world.split(" ").map(Number);
  const z = Math.max(0, Math.min(DEEPEST_TILES, Math.round(Math.log2((scale * zoom) / TILE_PIXELS))));
  const count = 2 ** z;
  const side = scale / count;
  const images = [];
  for (let x = Math.floor(left * count + box.x / side); (x - left * count) * side < box.x + box.width; x++) {
    for (
      let y = Math.max(0, Math.floor(top * count + box.y / side));
      y < count && (y - top * count) * side < box.y + box.height;
      y++
    ) {
      const href = address
        .replace("{z}", z)
        .replace("{x}", ((x % count) + count) % count)
        .replace("{y}", y);
      images.push(
        shape("image", { href, x: (x - left * count) * side, y: (y - top * count) * side, width: side, height: side }),
      );
    }
  }
  return images;
}

export function explorable(picture, setup) {
  const svg = picture.querySelector(":scope > svg");
  const box = svg.viewBox.baseVal;
  const { width, height } = box;
  const ground = setup.tiles && svg.dataset.world && shape("g", { opacity: 0.6 });
  let zoom = 1;
  let grip;

  function move(across, down) {
    box.x = Math.max(0, Math.min(width - box.width, box.x + across));
    box.y = Math.max(0, Math.min(height - box.height, box.y + down));
  }

  function layTiles() {
    if (ground) show(ground, tiles(svg, setup.tiles, box, zoom));
  }

  /** The point at these shares of the width and height stays where it is. */
  function enlarge(factor, across = 0.5, down = 0.5) {
    const before = [box.width, box.height];
    zoom = Math.max(1, Math.min(MOST_ZOOM, zoom * factor));
    [box.width, box.height] = [width / zoom, height / zoom];
    svg.style.setProperty("--z", zoom);
    move((before[0] - box.width) * across, (before[1] - box.height) * down);
    layTiles();
  }

  function enlargeAt(event, factor) {
    const frame = svg.getBoundingClientRect();
    event.preventDefault();
    enlarge(factor, (event.clientX - frame.x) / frame.width, (event.clientY - frame.y) / frame.height);
  }

  svg.addEventListener("wheel", (event) => event.ctrlKey && enlargeAt(event, event.deltaY < 0 ? 1.25 : 0.8), {
    passive: false,
  });
  svg.addEventListener("dblclick", (event) => enlargeAt(event, 2));
  svg.addEventListener("pointerdown", (event) => {
    grip = event;
  });
  svg.addEventListener("pointerup", () => {
    grip = undefined;
    layTiles();
  });
  svg.addEventListener("pointermove", (event) => {
    if (!grip || !event.buttons) return;
    const [across, down] = [grip.clientX - event.clientX, grip.clientY - event.clientY];
    if (svg.hasPointerCapture(event.pointerId) || Math.hypot(across, down) > CLICK_PIXELS) {
      const unit = box.width / svg.getBoundingClientRect().width;
      svg.setPointerCapture(event.pointerId);
      move(across * unit, down * unit);
      grip = event;
    }
  });
  svg.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    const factor = { "+": 2, "=": 2, "-": 0.5 }[event.key];
    if (!event.ctrlKey && !event.metaKey && (factor || (step && zoom > 1))) {
      event.preventDefault();
      if (step) move((step[0] * box.width) / 8, (step[1] * box.height) / 8);
      enlarge(factor ?? 1);
    }
  });
  svg.tabIndex = 0;
  picture.prepend(
    element(
      "div tools",
      { title: "Drag or use the arrow keys to move; Ctrl and the wheel, or + and -, to zoom" },
      button("+", () => enlarge(2), { "aria-label": "Zoom in" }),
      button("−", () => enlarge(0.5), { "aria-label": "Zoom out" }),
      button("All", () => enlarge(0), { "aria-label": "Show all" }),
    ),
  );
  if (ground) {
    svg.prepend(ground);
    picture.append(element("p note", {}, setup.tiles_credit));
    layTiles();
  }
}
