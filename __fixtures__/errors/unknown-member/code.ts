import { record } from "record.macro";

record<{ id: number }>().updat;
