import { codec } from "record.macro";

export const decode = <T>(json: unknown) => codec<{ value: T }>().decode(json);
