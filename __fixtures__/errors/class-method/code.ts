import { record } from "record.macro";

class Account { id = 0; close() {} }
record<Account>();
