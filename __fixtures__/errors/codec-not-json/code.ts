import { codec } from "record.macro";

class Money { #cents = 0; }
codec<{ items: { onClick(): void; price: Money }[]; index: WeakMap<object, number> }>();
