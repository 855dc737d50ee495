import { record } from "record.macro";

interface Task { id: number; title?: string; run?(): number; "aria-label"?: string }
const Task = record<Task>();
const key = "title";
const rest = { title: "spread", extra: true };

export const spread = Task.make({ ...rest, id: 1 });
export const computed = Task.make({ [key]: "computed", id: 2 });
export const cast = Task.make({ ["aria-label"]: "cast", id: 3 } as const satisfies Task);
export const method = Task.make({ run() { return this.id; }, id: 4 }).run?.();
export const getter = Task.make({ get id() { return 5; } });
export const spreadCall = Task.make(...([{ id: 6 }] as const));
