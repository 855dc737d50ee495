// Runs `record`, `codec` and `equals` over a sample of the types that three large packages export.
// Usage: npm run sweep -- [--sample N] [PACKAGE]...
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { parseArgs } = require("node:util");
const { table } = require("../support/format");
const { median } = require("../support/stats");
const { exportedTypes } = require("./exported-types");

const MOST_TIMES_FIRST = 3;
const MOST_BYTES = 2 ** 30;

/** How each is imported, and its largest types, which every sample has. */
const PACKAGES = {
  "@mui/material": [
    "* as P",
    ["P.DialogProps", "P.TextFieldProps", "P.Theme", "P.ThemeOptions", "P.SxProps"],
  ],
  stripe: ["P", ["P.Treasury.InboundTransfer", "P.Event", "P.Checkout.SessionCreateParams"]],
  openai: ["P", ["P.Conversations.ConversationCreateParams", "P.Responses.ResponseStreamEvent"]],
};
const COMPILER_OPTIONS = { strict: true, skipLibCheck: true, types: ["node"] };

/** A project with one module, which imports the package. */
function projectFor(name) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "record-sweep-")));
  process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
  fs.symlinkSync(path.join(__dirname, "node_modules"), path.join(folder, "node_modules"), "junction");
  const compilerOptions = { ...COMPILER_OPTIONS, module: "esnext", moduleResolution: "bundler" };
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  fs.writeFileSync(path.join(folder, "main.ts"), `import type ${PACKAGES[name][0]} from "${name}";\n`);
  return path.join(folder, "main.ts");
}

function expandType(file, type) {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [require.resolve("./expand-type"), file, type],
    {
      encoding: "utf8",
      timeout: 120_000,
    },
  );
  if (status === 0) return { type, ...JSON.parse(stdout) };
  return { type, macros: [{ macro: "the process", outcome: "crashed", message: stderr || "timed out" }] };
}

function sweep(name, size) {
  const file = projectFor(name);
  const all = exportedTypes(file, COMPILER_OPTIONS);
  const spaced = Array.from({ length: size }, (_, index) => all[Math.floor((index * all.length) / size)]);
  const types = [...new Set([...PACKAGES[name][1], ...spaced])].map((type) => expandType(file, type));

  const first = median(types.flatMap((one) => one.first ?? []));
  const runs = types.flatMap(({ type, macros, peakBytes = 0 }) =>
    macros.map((run) => ({ type, peakBytes, ...run })),
  );
  const misses = runs.flatMap(({ type, macro, outcome, milliseconds, peakBytes, message = "" }) => {
    const reasons = [
      outcome === "crashed" && `crashed: ${message.slice(0, 300)}`,
      outcome === "refused" && macro === "equals" && `refused: ${message.slice(0, 300)}`,
      milliseconds > MOST_TIMES_FIRST * first &&
        `took ${(milliseconds / first).toFixed(1)}× the first expansion`,
      peakBytes > MOST_BYTES && `took ${Math.round(peakBytes / 2 ** 20)} MB`,
    ];
    return reasons.filter(Boolean).map((reason) => `${name}: ${macro} of ${type} ${reason}`);
  });
  const count = (macro) => runs.filter((run) => run.macro === macro && run.outcome === "compiled").length;
  const worst = runs.reduce((a, b) => (b.milliseconds > a.milliseconds ? b : a));
  const row = [
    name,
    `${types.length} of ${all.length}`,
    ...["record", "codec", "equals"].map((macro) => String(count(macro))),
    `${Math.round(first)} ms`,
    `${Math.round(worst.milliseconds)} ms (${(worst.milliseconds / first).toFixed(1)}×), ${worst.macro} of ${worst.type}`,
    `${Math.round(Math.max(...runs.map(({ peakBytes }) => peakBytes)) / 2 ** 20)} MB`,
  ];
  return { row, misses };
}

const { values, positionals } = parseArgs({
  options: { sample: { type: "string", default: "30" } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(PACKAGES, name));
if (unknown) throw new Error(`The sweep has no package ${unknown}. Use ${Object.keys(PACKAGES).join(", ")}.`);
const results = (positionals.length > 0 ? positionals : Object.keys(PACKAGES)).map((name) =>
  sweep(name, Number(values.sample)),
);
const header = [
  "Package",
  "Types",
  "`record` compiles",
  "`codec` compiles",
  "`equals` compiles",
  "First expansion",
  "Slowest",
  "Peak memory",
];
console.log(
  table(
    header,
    results.map(({ row }) => row),
  ),
);
const misses = results.flatMap((result) => result.misses);
console.log(
  misses.length > 0
    ? `\nMissed:\n${misses.join("\n")}`
    : "\nNothing crashed, `equals` refused nothing, and all kept to the limits.",
);
process.exitCode = misses.length > 0 ? 1 : 0;
