import { record } from "record.macro";

record<{ id: string; [key: symbol]: string }>();
