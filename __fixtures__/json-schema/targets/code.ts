import { schema } from "record.macro";
import type { Above } from "record.macro/rules";

interface Query {
  size: number & Above<0>;
  range: [number, number] | null;
}

const Query = schema<Query>({ jsonSchema: true, optimize: "size", fields: { size: { default: 20 } } });
const { input, output } = Query["~standard"].jsonSchema;

export const draft07 = input({ target: "draft-07" });
export const openApi = input({ target: "openapi-3.0" });
export const required = [input, output].map((convert) => convert({ target: "draft-2020-12" }).required);
