import { fixedRecord as _fixedRecord, unionRecord as _unionRecord, patched as _patched, hasOwn as _hasOwn, applyPatch as _applyPatch, asPatch as _asPatch, make as _make, entriesOf as _entriesOf } from "record.macro/runtime";
function _makeStateIdle(init) {
  return { status: init.status };
}
function _makeStateBusy(init) {
  return { status: init.status, since: init.since, note: init.note };
}
function _makeStateDone(init) {
  return { status: init.status, id: init.id };
}
function _State() {
  return _State.built ??= _unionRecord("State", "status", [["idle", _fixedRecord("status", _makeStateIdle)], ["busy", _fixedRecord("status since note?", _makeStateBusy)], ["done", _fixedRecord("status id", _makeStateDone)]]);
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
    case "idle": return { status };
    case "busy": return { status, since, note };
    case "done": return { status, id };
    default: return _applyPatch(_State(), record, patch, skipsUndefined);
  }
}
function _updateState(record, patch) {
  return _patchState(record, _asPatch(_State(), patch), false);
}
function _mergeState(record, patch) {
  return _patchState(record, _asPatch(_State(), patch), true);
}
function _makeState(init) {
  switch (init.status) {
    case "idle": return _makeStateIdle(init);
    case "busy": return _makeStateBusy(init);
    case "done": return _makeStateDone(init);
    default: return _make(_State(), init);
  }
}
function _entriesOfState(record) {
  return _entriesOf(_State(), record);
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
