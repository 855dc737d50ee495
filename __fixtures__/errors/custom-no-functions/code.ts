import { codec, custom } from "record.macro";

export const User = codec<{ at: Date }>({ types: [custom<Date>()] });
