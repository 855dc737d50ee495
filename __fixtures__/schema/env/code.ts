import { schema } from "record.macro";

interface Env {
  NAME: string;
  PORT: number;
  HOSTS?: string[];
}

const { validate } = schema<Env>({ from: "env", fields: { PORT: { default: 3000 } } });

export const good = validate({ NAME: "shop", HOSTS: "a, b" });
export const faulty = validate({ NAME: "", PORT: "secret" });
