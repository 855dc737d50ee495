// The checker's side: it replies to requests, and between them reads ahead.
import { workerData } from "node:worker_threads";
import type * as Server from "./server";
import { type FromWorker, Signal, type WorkerData } from "./messages";

const { port, signals } = workerData as WorkerData;
Atomics.store(signals, Signal.started, 1);
try {
  (require("./server") as typeof Server).serve(port, signals);
} catch {
  // The compiler's thread will try for itself, and can report what goes wrong.
  port.postMessage({ kind: "unusable" } satisfies FromWorker);
  Atomics.store(signals, Signal.waiting, 0);
  Atomics.notify(signals, Signal.waiting);
}
