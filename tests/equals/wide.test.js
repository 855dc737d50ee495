// Wide types are compared by other code than narrow ones: by enumeration, or by key.
const { evaluate } = require("../support/compile");

const fields = (count, declare) => Array.from({ length: count }, (_, n) => declare(n)).join(";");
const { sparse, dense } = evaluate(`import { equals } from "record.macro";
  export const sparse = equals<{ id?: number; toString?: string; list?: number[]; ${fields(40, (n) => `f${n}?: number | null`)} }>();
  export const dense = equals<{ list?: number[]; toString?: string; ${fields(210, (n) => `f${n}: number | null`)} }>();`);

class Hidden {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get f3() {
    return this.#value;
  }
}

describe.each(Object.entries({ sparse, dense }))("equals of a wide %s record", (_name, same) => {
  test.each([
    [{ f1: NaN }, { f1: NaN }, true],
    [{ f1: undefined }, {}, true],
    [{ f1: 0, f2: 1 }, { f2: 1, f1: -0 }, true],
    [{ other: 1 }, { other: 2 }, true],
    [{ list: [1] }, { list: [1] }, true],
    [new Hidden(1), { f3: 1 }, true],
    [{ f1: null }, {}, false],
    [{ f39: 1 }, { f38: 1 }, false],
    [{ list: [1] }, {}, false],
    [{ toString: "a" }, {}, false],
    [new Hidden(1), new Hidden(2), false],
  ])("%j and %j: %s", (a, b, expected) => expect([same(a, b), same(b, a)]).toEqual([expected, expected]));
});
