import { chain, Nullable, record, updateIn } from "record.macro";

const Point = record<{ x: number; y?: number }>();
const data = { points: [{ x: 1 }], at: { index: 0 } };

export const inRecord = Point.make({ y: chain(data, (d) => d.at.index), x: Nullable.getOr(null, 3) });
export const inPath = chain(data, (d) => d.points[chain(data, (e) => e.at.index, 9)].x);
export const inCallback = updateIn(data, (d) => d.points[0], (point) => Point.update(point, { y: point.x + 1 }));
export const composed = Nullable.getOr(Nullable.flatMap(data.at, (a) => Nullable.map(data.points[a.index], (p) => p.x + a.index)), -1);
