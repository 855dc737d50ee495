import { Nullable } from "record.macro";

Nullable.mapOr(value, (v) => v);
