import { codec } from "record.macro";

const { encode } = codec<{ name: string; nick?: string }>({ absent: "null", fields: { name: { as: "full name" } } });

export const json = encode({ name: "Ada" });
