import { setIn } from "record.macro";

setIn({ a: { b: 1 } }, ({ a }) => a.b, 2);
