import { Nullable } from "record.macro";

const owner = { n: 5, add(v) { return Nullable.map(v, (x) => x + this.n); } };
let changing = 1;
const change = () => changing++;

export const usesThis = owner.add(1);
export const usesArguments = Nullable.map(1, function () { return arguments.length; });
export const assigns = Nullable.map(changing, (x) => (x += 10));
export const isAsync = Nullable.map(1, async (x) => x);
export const destructures = Nullable.map({ a: 1 }, ({ a }) => a);
export const keepsValue = Nullable.map(changing, (x) => [change(), x]);
export const asValues = [[null, 1].map(Nullable.toOption), [2].map((v) => Nullable.mapOr(...[v, 0, String]))];
