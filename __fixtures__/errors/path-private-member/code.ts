import { setIn } from "record.macro";

export class Counter {
  #count = 0;
  reset = () => setIn(this, (counter) => counter.#count, 0);
}
