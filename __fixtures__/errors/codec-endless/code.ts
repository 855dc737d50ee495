import { codec } from "record.macro";

type Nest<T> = { value: T; next?: Nest<T[]> };
codec<Nest<number>>();
