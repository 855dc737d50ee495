// What passes between the thread that compiles and the thread that talks to the checker.
import type { MessagePort } from "node:worker_threads";
import type { TypeRequest } from "../../model/query";
import type { Packed } from "../cache/pack";
import type { Fact } from "../disk/facts";

/** The places in the memory that both threads share. */
export const Signal = {
  /** 1 once the worker has loaded. */
  started: 0,
  /** 1 while the compiler waits for a reply. */
  waiting: 1,
  /** The checker's process id while the worker reads ahead, and otherwise 0. */
  readingAhead: 2,
} as const;

export interface WorkerData {
  port: MessagePort;
  /** Carries nothing. It closes when the worker ends. */
  lifeline: MessagePort;
  signals: Int32Array;
}

export interface ToWorker {
  /** The modules that were served from early answers since the last message. */
  taken: string[];
  order?: Order;
}

/** A request, and how to go about it. */
export interface Order {
  request: TypeRequest;
  /** The folder in which the answer is kept. */
  cache: string | undefined;
  /** Whether a module has been compiled again since the last order, so that everything has to be checked. */
  isRebuild: boolean;
}

/** An answer to a request that has not come yet. */
export interface EarlyAnswer {
  file: string;
  /** The key of that request. */
  key: string;
  /** The tsconfig of the project that gave it. */
  project: string;
  /** What is checked before any answer is returned. */
  facts: Fact[];
  response: Packed;
}

export type FromWorker =
  | { kind: "reply"; response: Packed }
  | { kind: "failure"; message: string }
  | { kind: "unusable" }
  /** The whole project matched the disk, and is not due to be checked again before `until`, by `now()`. */
  | { kind: "early"; project: string; until: number; answers: EarlyAnswer[] }
  /** Something changed on disk, so no early answer holds. */
  | { kind: "changed" };
