function _makeTask(init) {
  return { id: init.id, title: init.title, run: init.run, "aria-label": init["aria-label"] };
}
const key = "title";
const rest = {
  title: "spread",
  extra: true
};
export const spread = _makeTask({
  ...rest,
  id: 1
});
export const computed = _makeTask({
  [key]: "computed",
  id: 2
});
export const cast = {
  id: 3,
  title: void 0,
  run: void 0,
  ["aria-label"]: "cast"
};
export const method = {
  id: 4,
  title: void 0,
  run() {
    return this.id;
  },
  "aria-label": void 0
}.run?.();
export const getter = _makeTask({
  get id() {
    return 5;
  }
});
export const spreadCall = _makeTask(...[{
  id: 6
}]);
