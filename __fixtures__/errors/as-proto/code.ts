import { codec } from "record.macro";

export const User = codec<{ id: number }>({ fields: { id: { as: "__proto__" } } });
