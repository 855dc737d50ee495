import { record } from "record.macro";

type State = { status: "idle" } | { status: "busy"; since: Date } | { status: "done"; id: number };
record<State>().update({ status: "idle" }, { status: "done", id: 1, since: new Date() });
