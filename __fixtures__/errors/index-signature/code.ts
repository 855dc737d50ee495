import { record } from "record.macro";

record<{ id: string; [key: string]: string }>();
