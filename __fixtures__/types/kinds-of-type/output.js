const _BoxKeys = ["inner"];
class Data {
  id = 0;
  constructor(name) {
    this.name = name;
  }
  static count = 0;
}
const unrelated = "a type error";
function box(value) {
  return {
    value,
    label: void 0
  };
}
function local() {
  return _BoxKeys;
}
export const results = [["value", "label"], box(1), local(), ["children", "parent"], ["size", "clear", "other"], ["kind", "side"], ["text"], ["id", "name"], {
  a: undefined
}];
