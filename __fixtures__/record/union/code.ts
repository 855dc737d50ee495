import { record } from "record.macro";

type State = { status: "idle" } | { status: "busy"; since: Date; note?: string } | { status: "done"; id: number };
const State = record<State>();
const since = new Date(0);
const id = 7;

export const busy = State.make({ since, status: "busy" });
export const done = State.update(busy, { status: "done", id });
export const noted = State.update(busy, { note: "slow" });
export const merged = State.merge(noted, { note: undefined });
export const parsed = State.make(JSON.parse('{ "id": 1, "since": 0, "status": "done" }'));
export const spread = State.make({ ...busy, id, status: "done" });
export const listed = [State.entries(busy), State.entries(done), State.keys, State.layout];

export let thrown = "";
try {
  State.make(JSON.parse('{ "status": "lost" }'));
} catch (error) {
  thrown = String(error);
}
