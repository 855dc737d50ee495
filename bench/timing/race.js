// Times contenders in turn, each in its own process. Only one process works at any moment.
const { fork, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { ENGINES } = require("./engines");

const ROUNDS = 20;

/** Cores differ in speed, above all in a virtual machine, so all contenders get the same. Needs Linux's taskset. */
function pin(pid) {
  if (process.platform !== "linux") return;
  const [, core] = /Cpus_allowed_list:.*?(\d+)$/m.exec(fs.readFileSync("/proc/self/status", "utf8")) ?? [];
  if (core) spawnSync("taskset", ["-cp", core, String(pid)]);
}

async function launch(job, engine) {
  const child = fork(require.resolve("./worker"), [JSON.stringify(job)], {
    ...ENGINES[engine](),
    env: { ...process.env, NODE_ENV: "production", BUN_JSC_useConcurrentJIT: "0" },
  });
  let waiting;
  const reply = () => new Promise((resolve, reject) => (waiting = { resolve, reject }));
  child.on("message", (message) => waiting.resolve(message));
  child.on("exit", () => waiting.reject(new Error(`The process of ${job.file} failed.`)));
  await reply();
  pin(child.pid);
  return { ask: (question) => (child.send(question), reply()), stop: () => child.kill() };
}

/** Gives `{ times, bytes? }` for each file: the nanoseconds of a call in each round, and the size of a result. */
async function race(job, files, { weighs = false, engine = "node" } = {}) {
  const workers = [];
  try {
    for (const file of files) workers.push(await launch({ ...job, file }, engine));
    const outcomes = files.map(() => ({ times: [] }));
    for (let round = 0; round < ROUNDS; round++) {
      for (let turn = 0; turn < files.length; turn++) {
        const index = (round + turn) % files.length;
        outcomes[index].times.push(await workers[index].ask("nanoseconds"));
      }
    }
    let expected;
    for (const [index, worker] of workers.entries()) {
      const digest = await worker.ask("digest");
      if (digest !== (expected ??= digest))
        throw new Error(`${files[index]} and ${files[0]} give different results.`);
      if (weighs) outcomes[index].bytes = await worker.ask("bytes");
    }
    return outcomes;
  } finally {
    for (const worker of workers) worker.stop();
  }
}

module.exports = { race };
