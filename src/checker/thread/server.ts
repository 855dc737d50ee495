import type { MessagePort } from "node:worker_threads";
import { type FromWorker, type Order, Signal, type ToWorker } from "./messages";
import { carryOut, messageOf } from "./orders";
import { ReadAhead } from "./read-ahead";

/** Replies to each request on `port`, and lets the reading ahead go on whenever none is waiting. */
export function serve(port: MessagePort, signals: Int32Array): void {
  const post = (message: FromWorker): void => port.postMessage(message);
  const ahead = new ReadAhead(post, signals);
  let next: NodeJS.Timeout | NodeJS.Immediate | undefined;

  function reply(order: Order): void {
    let message: FromWorker;
    try {
      message = { kind: "reply", response: carryOut(order) };
    } catch (error) {
      message = { kind: "failure", message: messageOf(error) };
    }
    ahead.noteOrder(order);
    post(message);
    Atomics.store(signals, Signal.waiting, 0);
    Atomics.notify(signals, Signal.waiting);
  }

  function schedule(delay: number | undefined): void {
    if (next && "refresh" in next) clearTimeout(next);
    else if (next) return;
    const step = (): void => {
      next = undefined;
      schedule(ahead.step());
    };
    next = delay === undefined ? undefined : delay > 0 ? setTimeout(step, delay) : setImmediate(step);
  }

  port.on("message", ({ taken, order }: ToWorker) => {
    ahead.noteTaken(taken);
    if (order) reply(order);
    schedule(0);
  });
}
