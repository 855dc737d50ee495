import { record } from "record.macro";

record().make({});
