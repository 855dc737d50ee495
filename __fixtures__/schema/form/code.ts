import { schema } from "record.macro";

interface Signup { email: string; age: number; plan: "free" | "pro"; newsletter: boolean; company?: string }
const Signup = schema<Signup>({
  from: "form",
  fields: { age: { check: (n) => n >= 18 || "must be 18 or over" }, plan: { default: "free" } },
});

export const valid = Signup.validate(new URLSearchParams("email=a@b.c&age=+36&newsletter=on&company="));
export const faulty = Signup.validate(new URLSearchParams("age=17&plan=gold"));
