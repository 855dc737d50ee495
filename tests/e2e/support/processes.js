// Runs the installed tools. Each has a process group of its own, so that its workers end with it.
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const net = require("node:net");
const os = require("node:os");
const path = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { stripVTControlCharacters } = require("node:util");

/** The folder that holds the install. */
const TOOLS = os.tmpdir();
const running = new Set();

// The tools must not think that they are inside a Jest run. Metro would not watch files under CI.
const { CI: _ci, NODE_ENV: _mode, JEST_WORKER_ID: _worker, ...inherited } = process.env;
const env = {
  ...inherited,
  NEXT_TELEMETRY_DISABLED: "1",
  NUXT_TELEMETRY_DISABLED: "1",
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_HIDE_BANNER: "true",
  EXPO_NO_TELEMETRY: "1",
  EXPO_NO_TYPESCRIPT_SETUP: "1",
  EXPO_OFFLINE: "1",
  EXPO_UNSTABLE_HEADLESS: "1",
};

/** As under `npm run`: the commands of the nearest install come first. */
function pathFor(folder) {
  const parent = path.dirname(folder);
  return parent === folder
    ? process.env.PATH
    : path.join(folder, "node_modules/.bin") + path.delimiter + pathFor(parent);
}

/** Starts a command in the background. It is stopped after the test, if not before. */
function start(cwd, command, ...args) {
  const child = spawn(command, args, { cwd, env: { ...env, PATH: pathFor(cwd) }, detached: true });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const job = {
    closed: once(child, "close"),
    output: () => stripVTControlCharacters(output),
    async stop() {
      running.delete(job);
      try {
        process.kill(-child.pid, "SIGKILL");
      } catch (error) {
        if (error.code !== "ESRCH") throw error;
      }
      await job.closed;
    },
    /** Waits for `check` to stop throwing. If it never does, the error holds what the command printed. */
    until: (check) =>
      eventually(check).catch((error) => {
        throw new Error(`${error.message}\n\n${command} printed:\n${job.output()}`, { cause: error });
      }),
    /** The address that a server has printed. */
    address: () => job.until(() => /http:\/\/127\.0\.0\.1:\d+/.exec(job.output())[0]),
  };
  running.add(job);
  return job;
}

/** Runs a command to its end, and gives what it printed. Rejects with the same if it fails. */
async function run(cwd, command, ...args) {
  const job = start(cwd, command, ...args);
  const [status] = await job.closed;
  await job.stop();
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${job.output()}`);
  return job.output();
}

async function eventually(check) {
  for (const deadline = Date.now() + 120_000; ; await sleep(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** For a server that cannot pick a port itself. */
async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

const stopAll = () => Promise.all([...running].map((job) => job.stop()));

module.exports = { TOOLS, freePort, start, run, stopAll };
