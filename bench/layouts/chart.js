// Draws a row of panels for each use. The chart brings its own background, so it reads on light and dark pages.
const { settingsFrom } = require("../../dist/options");

const PANEL = { width: 230, height: 150, left: 58, right: 12 };
const ROW_HEIGHT = 250;
const TOP = 44;
const STEP = PANEL.left + PANEL.width + PANEL.right;

const STYLE = `
  text { font: 13px system-ui, sans-serif; fill: #1f2328 }
  .page { fill: #fff; stroke: #d1d9e0 }
  .use { font-size: 15px; font-weight: 600 }
  .tick { font-size: 12px; fill: #59636e }
  .grid { stroke: #e3e7eb }
  .threshold { stroke: #59636e; stroke-dasharray: 2 4 }
  .fixed, .sparse { fill: none; stroke-width: 2.5; stroke-linejoin: round }
  .fixed { stroke: #0969da }
  .sparse { stroke: #d4570a; stroke-dasharray: 7 3 }
`;

const text = (x, y, content, kind = "", anchor = "start") =>
  `<text x="${x}" y="${y}" class="${kind}" text-anchor="${anchor}">${content}</text>`;

const line = (kind, ...points) =>
  `<polyline class="${kind}" points="${points.map((point) => point.map((one) => one.toFixed(1)).join()).join(" ")}"/>`;

/** Times span powers of ten, and get a logarithmic axis. `at` gives a value's share of the height. */
function axisOf({ unit, fixed, sparse }) {
  const most = Math.max(...fixed, ...sparse);
  if (unit === "ns") {
    const powers = Math.ceil(Math.log10(most));
    return {
      ticks: Array.from({ length: powers + 1 }, (_, power) => 10 ** power),
      at: (value) => Math.max(0, Math.log10(value)) / powers,
    };
  }
  const count = Math.ceil(most / 100);
  return {
    ticks: Array.from({ length: count + 1 }, (_, index) => index * 100),
    at: (value) => value / (count * 100),
  };
}

function panelOf(widths, panel, left, top) {
  const { ticks, at } = axisOf(panel);
  const bottom = top + PANEL.height;
  const x = (width) => left + (width / widths.at(-1)) * PANEL.width;
  const y = (value) => Math.round((bottom - at(value) * PANEL.height) * 10) / 10;
  const threshold = x(settingsFrom({}).threshold);
  return [
    text(left, top - 12, `${panel.title} (${panel.unit})`),
    ...ticks.flatMap((tick) => [
      line("grid", [left, y(tick)], [left + PANEL.width, y(tick)]),
      text(left - 6, y(tick) + 4, tick.toLocaleString("en-US"), "tick", "end"),
    ]),
    ...widths
      .filter((width) => width === 1 || width % 10 === 0)
      .map((width) => text(x(width), bottom + 17, width, "tick", "middle")),
    text(left + PANEL.width / 2, bottom + 34, "optional fields", "tick", "middle"),
    line("threshold", [threshold, top], [threshold, bottom]),
    ...["fixed", "sparse"].map((layout) =>
      line(layout, ...panel[layout].map((value, index) => [x(widths[index]), y(value)])),
    ),
  ];
}

function chart(widths, uses) {
  const [width, height] = [STEP * uses[0].panels.length + 12, TOP + ROW_HEIGHT * uses.length];
  const legend = ["fixed", "sparse", "threshold"].flatMap((kind, index) => [
    line(kind, [20 + index * 110, 24], [54 + index * 110, 24]),
    text(62 + index * 110, 28, kind === "threshold" ? "default threshold" : kind),
  ]);
  const rows = uses.flatMap(({ title, panels }, row) => {
    const top = TOP + row * ROW_HEIGHT;
    return [
      text(20, top + 16, title, "use"),
      ...panels.flatMap((panel, column) => panelOf(widths, panel, PANEL.left + column * STEP, top + 54)),
    ];
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" role="img">
<title>Build time, read time and size of fixed and sparse records, by the number of optional fields</title>
<style>${STYLE}</style>
<rect class="page" x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8"/>
${[...legend, ...rows].join("\n")}
</svg>
`;
}

module.exports = { chart };
