import { equals } from "record.macro";

type Expr = number | { op: "neg"; of: Expr } | { op: "sum"; of: Expr[] };
const same = equals<Expr>();

export const results = [
  same({ op: "sum", of: [1, { op: "neg", of: 2 }] }, { op: "sum", of: [1, { op: "neg", of: 2 }] }),
  same({ op: "neg", of: 1 }, { op: "sum", of: [1] }),
  same({ op: "neg", of: 1 }, 1),
];
