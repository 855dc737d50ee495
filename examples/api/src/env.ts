import { schema } from "record.macro";
import type { Int, Max, Min, Pattern } from "record.macro/rules";

interface Env {
  HOST: string;
  PORT: number & Int & Min<0> & Max<65535>;
  DATABASE_URL: string & Pattern<"^(file:|:memory:$)", "must be :memory: or start with file:">;
  /** The origins whose pages may call the API. */
  CORS_ORIGINS: string[];
  OPENAPI_VERSION: "3.0.3" | "3.1.0";
}

const { value, issues } = schema<Env>({
  from: "env",
  fields: {
    HOST: { default: "127.0.0.1" },
    PORT: { default: 3000 },
    DATABASE_URL: { default: ":memory:" },
    CORS_ORIGINS: { default: [] },
    OPENAPI_VERSION: { default: "3.1.0" },
  },
}).validate(process.env);

if (issues) {
  for (const { path, message } of issues) console.error(`${path.join(".")}: ${message}`);
  process.exit(1);
}

export const env = value;
