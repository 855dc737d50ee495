const { runInThisContext } = require("node:vm");
const { stopAll } = require("./processes");

afterEach(stopAll);

// Ctrl-C does not reach other process groups. Jest's `process` is a copy that gets no signals.
const realProcess = runInThisContext("process");
const SIGNALS = ["SIGINT", "SIGTERM"];
const interrupt = () => {
  void stopAll(); // It sends every signal before it first waits.
  realProcess.exit(1);
};
beforeAll(() => SIGNALS.forEach((signal) => realProcess.on(signal, interrupt)));
afterAll(() => SIGNALS.forEach((signal) => realProcess.off(signal, interrupt)));
