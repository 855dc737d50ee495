const number = (value) =>
  value >= 100 ? Math.round(value).toLocaleString("en-US") : value.toFixed(value >= 10 ? 1 : 2);

const times = ({ value, low, high }) =>
  low === high ? `${number(value)}×` : `${number(value)}× (${number(low)}–${number(high)})`;

const verdict = (isMet) => (isMet ? "met" : "**missed**");

/** A Markdown table, padded so that it also reads well in a terminal. */
function table(head, rows) {
  const lines = [head, ...rows].map((row) => row.map(String));
  const widths = head.map((_, column) => Math.max(3, ...lines.map((line) => line[column].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  return lines
    .map((line) => `| ${line.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`)
    .join("\n");
}

module.exports = { number, table, times, verdict };
