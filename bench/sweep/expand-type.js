// One type in a fresh process: a first expansion that reads nothing much, then each macro. Prints JSON.
const fs = require("node:fs");
const { expand } = require("../../dist/hosts/api");

const [filename, type] = process.argv.slice(2);
const imports = fs.readFileSync(filename, "utf8");

/** What to compile, and a use of the result that has to go as it says. */
const MACROS = {
  equals: [`equals<${type}>()`, (same) => typeof same({}, {}) === "boolean" && same(same, same)],
  codec: [
    `codec<${type}>()`,
    ({ decode }) => failureOf(() => decode(Symbol("no JSON"))) instanceof TypeError,
  ],
  record: [`record<${type}>().keys`, Array.isArray],
};

function failureOf(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
}

function attempt(call, works) {
  const start = performance.now();
  let code;
  const error = failureOf(() => {
    ({ code } = expand(
      `${imports}import { codec, equals, record } from "record.macro";\nexport default ${call};`,
      { filename },
    ));
  });
  const milliseconds = performance.now() - start;
  if (error)
    return {
      milliseconds,
      outcome: error.name === "MacroError" ? "refused" : "crashed",
      message: error.message,
    };
  const body = code.replace(imports.trim(), "").replace("export default", "return");
  let isRight = false;
  // oxlint-disable-next-line typescript/no-implied-eval -- running the output is the point
  const failure = failureOf(() => (isRight = works(new Function(body)())));
  return {
    milliseconds,
    outcome: isRight ? "compiled" : "crashed",
    bytes: code.length,
    message: failure?.message,
  };
}

/** The peak memory of this process and its checker. Only Linux shows the checker's. */
function peakBytes() {
  const read = (file) => (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "");
  const children = read(`/proc/self/task/${process.pid}/children`).split(" ").filter(Boolean);
  const peaks = children.map((pid) => Number(/VmHWM:\s*(\d+)/.exec(read(`/proc/${pid}/status`))?.[1] ?? 0));
  return 1024 * peaks.reduce((sum, peak) => sum + peak, process.resourceUsage().maxRSS);
}

const first = attempt("record<{ id: number }>().keys", Array.isArray).milliseconds;
const macros = Object.entries(MACROS).map(([macro, [call, works]]) => ({ macro, ...attempt(call, works) }));
console.log(JSON.stringify({ first, macros, peakBytes: peakBytes() }));
