import { record } from "record.macro";

class Money { cents() { return 1; } }
record<Readonly<Money>>();
