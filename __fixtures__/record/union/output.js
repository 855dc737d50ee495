function _updateState(record, patch) {
  let { status, since, note, id } = record;
  for (const key in patch) if ({}.hasOwnProperty.call(patch, key)) switch (key) {
    case "status":
      status = patch[key];
      break;
    case "since":
      since = patch[key];
      break;
    case "note":
      note = patch[key];
      break;
    case "id":
      id = patch[key];
      break;
  }
  switch (status) {
    case "idle":
      return { status };
    case "busy":
      return { status, since, note };
    case "done":
      return { status, id };
    default:
      throw _noMember("State", "status", status);
  }
}
function _mergeState(record, patch) {
  let { status, since, note, id } = record;
  let value;
  for (const key in patch) if ({}.hasOwnProperty.call(patch, key)) switch (key) {
    case "status":
      if ((value = patch[key]) !== void 0) status = value;
      break;
    case "since":
      if ((value = patch[key]) !== void 0) since = value;
      break;
    case "note":
      if ((value = patch[key]) !== void 0) note = value;
      break;
    case "id":
      if ((value = patch[key]) !== void 0) id = value;
      break;
  }
  switch (status) {
    case "idle":
      return { status };
    case "busy":
      return { status, since, note };
    case "done":
      return { status, id };
    default:
      throw _noMember("State", "status", status);
  }
}
function _makeState(init) {
  const { status } = init;
  switch (status) {
    case "idle":
      return { status };
    case "busy":
      return { status, since: init.since, note: init.note };
    case "done":
      return { status, id: init.id };
    default:
      throw _noMember("State", "status", status);
  }
}
function _makeStateDone(init) {
  return { status: init.status, id: init.id };
}
function _entriesOfState(record) {
  const { status } = record;
  switch (status) {
    case "idle":
      return [["status", record.status]];
    case "busy":
      return _entriesOfStateBusy(record);
    case "done":
      return [["status", record.status], ["id", record.id]];
    default:
      throw _noMember("State", "status", status);
  }
}
function _entriesOfStateBusy(record) {
  const list = [["status", record.status], ["since", record.since]];
  let value;
  if ((value = record.note) !== void 0) list.push(["note", value]);
  return list;
}
function _noMember(union, tag, value) {
  const shown = typeof value === "string" ? '"' + value + '"' : String(value);
  return new TypeError(`No member of ${union} has the ${tag} ${shown}`);
}
const since = new Date(0);
const id = 7;
export const busy = {
  status: "busy",
  since,
  note: void 0
};
export const done = {
  status: "done",
  id
};
export const noted = _updateState(busy, {
  note: "slow"
});
export const merged = _mergeState(noted, {
  note: undefined
});
export const parsed = _makeState(JSON.parse('{ "id": 1, "since": 0, "status": "done" }'));
export const spread = _makeStateDone({
  ...busy,
  id,
  status: "done"
});
export const listed = [_entriesOfState(busy), _entriesOfState(done), ["status"], "fixed"];
export let thrown = "";
try {
  _makeState(JSON.parse('{ "status": "lost" }'));
} catch (error) {
  thrown = String(error);
}
