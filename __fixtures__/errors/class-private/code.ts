import { record } from "record.macro";

class Account { id = 0; #secret = 1; }
record<Account>();
