const { MET, MISSED, UNCLEAR, judge, number, table } = require("../support/format");
const { median, ratio } = require("../support/stats");
const { TIE_PERCENT, notBehind } = require("./goals");

const columnOf = ({ width, shapes }) => (width ? `${width}, ${shapes}` : shapes);

/** One contender's results in each heat of a case. */
function resultsOf(heats, place) {
  const { name, goal } = heats[0].entries[place];
  const cells = heats.map((heat) => {
    const cost = ratio(heat.entries[place].times, heat.entries[0].times);
    const judged = heat.entries.find((entry) => entry.name === goal?.own) ?? heat.entries[0];
    const lead = ratio(heat.entries[place].times, judged.times);
    const isJudged = goal && (goal.shapes ?? heat.shapes) === heat.shapes;
    return { ...cost, column: columnOf(heat), verdict: isJudged ? judge(lead, goal.isMet) : undefined };
  });
  return { name, goal, cells };
}

function rowOf({ name, goal, cells }) {
  const texts = cells.map(({ value, low, high, verdict }) => {
    const text = `${number(value)} ±${Math.round(((high - low) / 2 / value) * 100)}%`;
    return verdict === MISSED ? `**${text}**` : verdict === UNCLEAR ? `_${text}_` : text;
  });
  if (!goal) return [name, ...texts, ""];
  const count = (wanted) => cells.filter(({ verdict }) => verdict === wanted).length;
  const tally = [MET, UNCLEAR, MISSED].filter(count).map((verdict) => `${count(verdict)} ${verdict}`);
  return [
    name,
    ...texts,
    `${goal.own ? `${goal.own}: ` : ""}${goal.text}${goal.shapes ? ` on ${goal.shapes === "one" ? "one shape" : "many shapes"}` : ""}: ${tally.join(", ")}`,
  ];
}

const peersOf = (heats) => heats[0].entries.slice(1).map((_, index) => resultsOf(heats, index + 1));

function caseTable({ name, title, engine, heats }) {
  const own = [
    heats[0].entries[0].name,
    ...heats.map(({ entries }) => `${number(median(entries[0].times))} ns`),
    "",
  ];
  const rows = [own, ...peersOf(heats).map(rowOf)];
  return `### ${title}, on ${engine}\n\n${table([`\`speed/${name}\``, ...heats.map(columnOf), "Goal"], rows)}`;
}

/** Where a peer is faster by more than a tie. */
function winsTable(cases) {
  const rows = cases.flatMap(({ name, engine, heats }) =>
    peersOf(heats).flatMap((peer) => {
      const wins = peer.cells.filter((cell) => judge(cell, notBehind.isMet) === MISSED);
      if (wins.length === 0) return [];
      const most = Math.max(...wins.map(({ value }) => 1 / value));
      return [
        [`\`${name}\``, engine, peer.name, wins.map(({ column }) => column).join("; "), `${number(most)}×`],
      ];
    }),
  );
  return rows.length > 0
    ? table(["Case", "Engine", "Faster contender", "Fields, shapes", "By up to"], rows)
    : "No peer was faster.";
}

const LEGEND = `Columns give the record's fields and the input's shapes. The first row is the time of a call to record.macro's output.
The others are multiples of it, so above 1 is slower. A goal is unclear when the median misses it and part of the
spread meets it. "Not behind" allows ${TIE_PERCENT}% for chance; \`speed/control\` shows how much chance there is.`;

const report = (cases) => ({
  speed: cases.map(caseTable).join("\n\n"),
  wins: winsTable(cases),
});

module.exports = { LEGEND, report };
