const {
  flatFields,
  formItems,
  formRows,
  groupsIn,
  openForm,
  openFormWithFiles,
  truthOf,
} = require("record.macro/runtime");

const fieldsOf = (query) => groupsIn(openForm(new URLSearchParams(query)));
const valuesOf = (groups) =>
  Object.fromEntries(Object.entries(groups).map(([name, { values }]) => [name, values]));

test("groupsIn splits one step of each name", () => {
  const fields = fieldsOf("a=1&a[]=2&b.c=3&b[d.e]=4&__proto__=5");
  expect(Object.entries(valuesOf(fields))).toEqual([
    ["a", ["1", "2"]],
    ["b", []],
    ["__proto__", ["5"]],
  ]);
  expect([fields.a.isList, valuesOf(groupsIn(fields.b))]).toEqual([true, { c: ["3"], "d.e": ["4"] }]);
});

test("flatFields splits none", () => {
  expect(valuesOf(flatFields({ "a.b": "1", "c[]": ["2", "3"], d: undefined }))).toEqual({
    "a.b": ["1"],
    c: ["2", "3"],
  });
  expect(() => flatFields([])).toThrow("expected a form");
});

test("formRows closes gaps, and formItems keeps them", () => {
  const { list } = fieldsOf("list[10]=b&list[2]=a");
  expect(formRows()(list).map(({ key, values }) => [key, ...values])).toEqual([
    [2, "a"],
    [10, "b"],
  ]);
  expect(Object.keys(formItems()(list))).toEqual(["2", "10"]);
});

test("a file input that was left empty is an empty value", () => {
  const named = new File([], "empty.txt");
  expect(valuesOf(groupsIn(openFormWithFiles({ a: new File([], ""), b: named })))).toEqual({
    a: [""],
    b: [named],
  });
});

test("truthOf knows the words of a checkbox", () => {
  expect(["On", "1", "NO", "", "2", undefined].map((text) => truthOf(text))).toEqual([
    true,
    true,
    false,
    undefined,
    undefined,
    undefined,
  ]);
});
