import { record } from "record.macro";
import type { User } from "./nowhere";

record<Partial<User>>();
