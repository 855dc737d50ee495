import { record } from "record.macro";

record<() => void>();
