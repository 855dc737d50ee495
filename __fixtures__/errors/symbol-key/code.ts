import { record } from "record.macro";

declare const brand: unique symbol;
record<{ id: 1; [brand]: true }>();
