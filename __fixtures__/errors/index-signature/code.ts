import { record } from "record.macro";

record<{ [key: string]: string }>();
