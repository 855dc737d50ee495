import { asPatch as _asPatch, patched as _patched, hasOwn as _hasOwn, noMember as _noMember, listEntries as _listEntries } from "record.macro/runtime";
function _updateState(record, patch) {
  return _patchState(record, _asPatch(patch, _keysOfAnyState), false);
}
function _keysOfAnyState() {
  return ["status", "since", "note", "id"];
}
function _patchState(record, patch, skipsUndefined) {
  let { status, since, note, id } = record;
  for (const key in patch) if (_hasOwn(patch, key)) {
    if (key === "status") {
      status = _patched(status, patch[key], skipsUndefined);
    } else if (key === "since") {
      since = _patched(since, patch[key], skipsUndefined);
    } else if (key === "note") {
      note = _patched(note, patch[key], skipsUndefined);
    } else if (key === "id") {
      id = _patched(id, patch[key], skipsUndefined);
    }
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
  return _patchState(record, _asPatch(patch, _keysOfAnyState), true);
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
      return _listEntries(_keysOfStateIdle(), _readStateIdle(record), "-");
    case "busy":
      return _listEntries(_keysOfStateBusy(), _readStateBusy(record), "--?");
    case "done":
      return _listEntries(_keysOfStateDone(), _readStateDone(record), "-");
    default:
      throw _noMember("State", "status", status);
  }
}
function _readStateIdle(record) {
  return [record.status];
}
function _keysOfStateIdle() {
  return ["status"];
}
function _readStateBusy(record) {
  return [record.status, record.since, record.note];
}
function _keysOfStateBusy() {
  return ["status", "since", "note"];
}
function _readStateDone(record) {
  return [record.status, record.id];
}
function _keysOfStateDone() {
  return ["status", "id"];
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
