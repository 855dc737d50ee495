import { record, setIn } from "record.macro";

const Status = record<{ a: 1 }>();
const unused = record<{ b: 1 }>();

abstract class Base {
  abstract save(record: string, unused: number): void;
  [record: string]: unknown;
}
class Row {
  id = 0;
  constructor(private record: { id: number }, readonly Object = null) {
    this.id = setIn(record, (r) => r.id, 2).id;
  }
}
function local() {
  enum Status { keys = 3 }
  return Status.keys;
}
const handlers = new Map<string, (record: Row) => void>() as Map<string, (unused: Row) => void>;

export const results = [new Row({ id: 1 }).id, local(), Status.keys, handlers.size];
