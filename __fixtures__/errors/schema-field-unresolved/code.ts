import { record } from "record.macro";
import { z } from "zod";
import { Email } from "./nowhere";

const Schema = z.object({ name: z.string(), email: Email });
record<z.infer<typeof Schema>>();
