import { record } from "record.macro";

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
record<Record<`k${Digit}${Digit}${Digit}${Digit}` | "more", 1>>();
