import { codec } from "record.macro";

interface Item { sku: string; /** @as unit_price */ price: number; note?: string }
interface Order { id: bigint; placed: Date; items: Item[]; coupon: string | null; sent?: Date }
const { encode, decode } = codec<Order>();
const failure = (run: () => unknown) => { try { return run(); } catch (error) { return String(error); } };

export const json = encode({ id: 7n, placed: new Date(0), items: [{ sku: "a", price: 2, note: undefined }], coupon: null });
export const back = decode({ ...json, sent: null, extra: 1 });
export const errors = [
  failure(() => decode({ ...json, items: [{ sku: "a", unit_price: "2" }] })),
  failure(() => decode([])),
  failure(() => encode({ ...back, items: [{ sku: "a", price: NaN }] })),
  failure(() => encode({ ...back, sent: new Date(NaN) })),
];
