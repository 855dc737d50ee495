const {
  equalData,
  equalItems,
  equalMaps,
  equalSets,
  equalSparse,
  equalTable,
  sameNumber,
} = require("record.macro/runtime");

const symbol = Symbol("key");

test.each([
  [{ a: [NaN], b: undefined }, { a: [NaN] }, true],
  [{ [symbol]: 1 }, { [symbol]: 2 }, false],
  [Object.assign([1], { total: 1 }), [1], false],
  [new DataView(Uint8Array.of(9, 1).buffer, 1), new DataView(Uint8Array.of(1).buffer), true],
  [Uint8Array.of(1), Int8Array.of(1), false],
  [new URLSearchParams("a=1"), new URLSearchParams("a=1"), true],
])("equalData(%p, %p) is %p", (a, b, isEqual) => {
  expect([equalData(a, b, 0), equalData(b, a, 0)]).toEqual([isEqual, isEqual]);
});

test("sets and maps pair each item off once", () => {
  const setOf = (...ids) => new Set(ids.map((id) => ({ id })));
  expect([
    equalSets(setOf(1, 2), setOf(2, 1), equalData, 0),
    equalSets(setOf(1, 1), setOf(1, 2), equalData, 0),
  ]).toEqual([true, false]);
  const mapOf = (value) =>
    new Map([
      [{ id: 1 }, value],
      ["k", 0],
    ]);
  expect([1, 2].map((value) => equalMaps(mapOf(1), mapOf(value), equalData, sameNumber, 0))).toEqual([
    true,
    false,
  ]);
});

test("an iterator is not used up", () => {
  const [a, b] = [[1].values(), [1].values()];
  expect([
    equalItems(a, b, sameNumber, 0),
    a.next().value,
    equalItems([1], new Set([1]), sameNumber, 0),
  ]).toEqual([false, 1, true]);
});

test("tables and sparse records compare the named fields alone", () => {
  const [a, b] = [
    { x: 1, y: [2], other: 1 },
    { other: 2, y: [2], x: 1 },
  ];
  expect([equalTable(a, b, ["x", "y", equalData]), equalTable(a, b, ["x", "y"])]).toEqual([true, false]);
  expect([["x"], ["x", "other"]].map((names) => equalSparse(a, b, new Set(names)))).toEqual([true, false]);
});
