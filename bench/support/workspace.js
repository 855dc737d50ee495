// A throwaway TypeScript project that has the package's types installed, as a user's would.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const ROOT = path.join(__dirname, "../..");
const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "es2022",
    module: "esnext",
    moduleResolution: "bundler",
    types: [],
    skipLibCheck: true,
  },
  include: ["src"],
};

const throwaways = [];
process.on("exit", () => {
  for (const folder of throwaways) fs.rmSync(folder, { recursive: true, force: true });
});

/** With BENCH_KEEP set, the folder stays, to be read or profiled. */
function createWorkspace(name) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), `record-bench-${name}-`)));
  if (process.env.BENCH_KEEP) console.error(`Keeping ${folder}`);
  else throwaways.push(folder);

  function write(file, text) {
    const target = path.join(folder, file);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, text);
    return target;
  }

  function link(name, source) {
    const target = path.join(folder, "node_modules", name);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.symlinkSync(source, target, "junction");
  }

  write("tsconfig.json", JSON.stringify(TSCONFIG));
  for (const part of ["package.json", "dist"]) {
    fs.cpSync(path.join(ROOT, part), path.join(folder, "node_modules/record.macro", part), {
      recursive: true,
    });
  }
  return { folder, link, write };
}

module.exports = { ROOT, createWorkspace };
