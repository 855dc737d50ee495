// The compiler's side. Types are read in a worker thread, which reads ahead while this thread compiles.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { TypeRequest, TypeResponse } from "../../model/query";
import { normalize } from "../paths";
import { now } from "../programs/file-stamps";
import type * as Session from "../programs/session";
import { EarlyAnswers } from "./early-answers";
import { type FromWorker, Signal, type ToWorker, type WorkerData } from "./messages";
import { unpack } from "./pack";

/** How often, in milliseconds, the worker is told how far the compiler has come. */
const PROGRESS_INTERVAL = 20;
/** How often a wait is broken to see that the worker is alive, and how long it may take to start. */
const PULSE_INTERVAL = 500;
const START_LIMIT = 20_000;

class Client {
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

  /** The response, unless the worker cannot give one. */
  read(request: TypeRequest): TypeResponse | undefined {
    this.receive();
    const early = this.early.take(request);
    if (early) {
      this.taken.push(normalize(request.filename));
      if (now() > this.lastMessage + PROGRESS_INTERVAL) this.send();
      return early;
    }
    Atomics.store(this.signals, Signal.waiting, 1);
    this.send(request);
    const start = now();
    while (Atomics.wait(this.signals, Signal.waiting, 1, PULSE_INTERVAL) === "timed-out") {
      const hasStarted = Atomics.load(this.signals, Signal.started) === 1;
      if (hasStarted ? this.hasEnded() : now() > start + START_LIMIT) break;
    }
    const reply = this.receive();
    // One may have come during the wait. The module's next request is a rebuild, which has to look at everything.
    this.early.forget(request.filename);
    if (reply?.kind === "reply") return unpack(reply.response) as TypeResponse;
    if (reply?.kind === "failure") throw new Error(reply.message);
    void this.worker.terminate();
    return undefined;
  }

  private send(request?: TypeRequest): void {
    this.port.postMessage({ taken: this.taken, request } satisfies ToWorker);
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

function startClient(): Client | undefined {
  // Plug'n'Play resolves packages through one of the preloads.
  if (process.versions.pnp) return undefined;
  try {
    return new Client();
  } catch {
    return undefined; // Node's permission model can forbid workers.
  }
}

let client: Client | undefined;
let hasTried = false;

export function readTypes(request: TypeRequest): TypeResponse {
  if (!hasTried) client = startClient();
  hasTried = true;
  const response = client?.read(request);
  if (response) return response;
  // Without a worker, this thread asks for itself, one module at a time.
  client = undefined;
  return (require("../programs/session") as typeof Session).readTypes(request);
}
