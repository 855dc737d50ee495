import record from "record.macro";
