import { record } from "record.macro";

type State = { status: "idle" } | { status: "busy"; since: Date } | { status: "done"; id: number };
record<State>().make({ status: "lost" });
