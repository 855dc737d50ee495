const number = (value) =>
  value >= 100
    ? Math.round(value).toLocaleString("en-US")
    : value.toFixed(value >= 10 ? 1 : value >= 0.1 ? 2 : 3);

const times = ({ value, low, high }) =>
  low === high ? `${number(value)}×` : `${number(value)}× (${number(low)}–${number(high)})`;

const [MET, UNCLEAR, MISSED] = ["met", "_unclear_", "**missed**"];

const verdict = (isMet) => (isMet ? MET : MISSED);

/** A ratio whose median misses while part of its spread does not is neither met nor missed. */
const judge = ({ value, low, high }, isMet) =>
  isMet(value) ? MET : isMet(low) || isMet(high) ? UNCLEAR : MISSED;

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

/** The cells of each line of such a table. */
const rowsOf = (text) =>
  text
    .split("\n")
    .filter((line) => line.startsWith("|"))
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );

module.exports = { MET, MISSED, UNCLEAR, judge, number, rowsOf, table, times, verdict };
