// The compiler's side. Types are read in a worker thread, which reads ahead while this thread compiles.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { TypeResponse } from "../../model/query";
import { unpack } from "../cache/pack";
import { now } from "../disk/sweeps";
import { normalize } from "../paths";
import { EarlyAnswers } from "./early-answers";
import { type FromWorker, type Order, Signal, type ToWorker, type WorkerData } from "./messages";

/** How often, in milliseconds, the worker is told how far the compiler has come. */
const PROGRESS_INTERVAL = 20;
/** How often a wait is broken to see that the worker is alive, and how long it may take to start. */
const PULSE_INTERVAL = 500;
const START_LIMIT = 20_000;

export class Client {
  private readonly port: MessagePort;
  private lifeline: MessagePort;
  private readonly signals = new Int32Array(new SharedArrayBuffer(4 * Object.keys(Signal).length));
  private readonly worker: Worker;
  private readonly early = new EarlyAnswers();
  private taken: string[] = [];
  private lastMessage = 0;

  constructor() {
    const [messages, lifeline] = [new MessageChannel(), new MessageChannel()];
    this.port = messages.port1;
    this.lifeline = lifeline.port1;
    this.worker = new Worker(require.resolve("./worker"), {
      workerData: {
        port: messages.port2,
        lifeline: lifeline.port2,
        signals: this.signals,
      } satisfies WorkerData,
      transferList: [messages.port2, lifeline.port2],
      // The host's preloads, such as a TypeScript loader, are for the user's code.
      execArgv: [],
      env: { ...process.env, NODE_OPTIONS: "" },
      // Under a limit of 2 GB or more, V8 lets garbage pile up. A type that needs more is read by this thread.
      resourceLimits: { maxOldGenerationSizeMb: 1500 },
    });
    this.worker.on("error", () => {}).unref(); // `read` finds out for itself.
    process.on("exit", () => this.endReadingAhead());
  }

  /** The response, if it has been read ahead. */
  takeEarly(file: string, key: string): TypeResponse | undefined {
    this.receive();
    const early = this.early.take(file, key);
    if (!early) return undefined;
    this.taken.push(file);
    if (now() > this.lastMessage + PROGRESS_INTERVAL) this.send();
    return early;
  }

  /** The response, unless the worker cannot give one. */
  read(order: Order): TypeResponse | undefined {
    Atomics.store(this.signals, Signal.waiting, 1);
    this.send(order);
    const start = now();
    while (Atomics.wait(this.signals, Signal.waiting, 1, PULSE_INTERVAL) === "timed-out") {
      const hasStarted = Atomics.load(this.signals, Signal.started) === 1;
      if (hasStarted ? this.hasEnded() : now() > start + START_LIMIT) break;
    }
    const reply = this.receive();
    this.early.forget(normalize(order.request.filename)); // One may have come during the wait.
    if (reply?.kind === "reply") return unpack(reply.response) as TypeResponse;
    if (reply?.kind === "failure") throw new Error(reply.message);
    void this.worker.terminate();
    return undefined;
  }

  private send(order?: Order): void {
    this.port.postMessage({ taken: this.taken, order } satisfies ToWorker);
    this.taken = [];
    this.lastMessage = now();
  }

  /** Takes in what the worker has sent, up to a reply. */
  private receive(): FromWorker | undefined {
    for (let next; (next = receiveMessageOnPort(this.port));) {
      const message = next.message as FromWorker;
      if (message.kind === "changed") this.early.clear();
      else if (message.kind === "early") this.early.add(message.project, message.until, message.answers);
      else return message;
    }
    return undefined;
  }

  /** A blocked thread gets no `exit` event. But a port learns that its other end is gone, and then cannot be moved. */
  private hasEnded(): boolean {
    receiveMessageOnPort(this.lifeline);
    try {
      this.lifeline = structuredClone(this.lifeline, { transfer: [this.lifeline] });
      return false;
    } catch {
      return true;
    }
  }

  /** Node waits for a worker that waits for the checker, however long a type takes that nobody asked for. */
  private endReadingAhead(): void {
    const checker = Atomics.load(this.signals, Signal.readingAhead);
    try {
      if (checker > 0) process.kill(checker);
    } catch {
      // It has ended by itself.
    }
  }
}

export function startClient(): Client | undefined {
  // Plug'n'Play resolves packages through one of the preloads.
  if (process.versions.pnp) return undefined;
  try {
    return new Client();
  } catch {
    return undefined; // Node's permission model can forbid workers.
  }
}
