import { record } from "record.macro";

enum Level { Low = 3, High = 1 }
interface Profile {
  /** Shown as "name", `code` and </script>.
   * Second line. */
  readonly name: string;
  role: "viewer" | "admin";
  level?: Level;
  born: Date | null;
  active: boolean;
  tags: readonly string[];
  big: bigint;
  address: { city: string };
  onSave: () => void;
  mixed: string | number;
}
const Profile = record<Profile>({ layout: "sparse" });

export const described = Profile.fields.map(({ get, set, ...facts }) => facts);
const Point = record<{ x: number; y?: number }>();
const [, y] = Point.fields;
export const viaField = y.kind === "number" && y.get(y.set(Point.make({ x: 1 }), 2));
