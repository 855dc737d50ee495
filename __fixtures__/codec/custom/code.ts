import { codec, custom } from "record.macro";

const { encode, decode } = codec<{ rules: Map<string, RegExp> }>({
  types: [custom<RegExp>({ encode: (rule) => rule.source, decode: (json) => new RegExp(String(json)) })],
});

export const json = encode({ rules: new Map([["zip", /^\d{4}$/]]) });
export const back = decode(json);
