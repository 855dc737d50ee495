import { record as define } from "record.macro";

type Point = { x: number; y?: number };
const Point = define<Point>();
const { make, update: change } = Point;
const { merge } = define<Point>();
const unused = define<{ never: string }>();

export const direct = define<Point>().make({ x: 1 });
export const destructured = merge(change(make({ x: 1 }), { y: 2 }), { x: 3 });
export const passed = [{ x: 4, z: 0 }].map(Point.make);
export const spelled = [Point["make"]({ x: 5 }), Point?.make?.({ x: 6 }), (Point as typeof Point)!.make({ x: 7 })];
