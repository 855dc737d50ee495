// Code that builds and reads the options of `codec`, generic code included.
import { type Codec, type CodecOptions, type RecordOptions, codec, type Sealed } from "record.macro";
import { exact } from "../support/exact";

interface User {
  id: number;
  readonly name: string;
  email?: string;
}
type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };

export function renamed<T>(key: keyof T, as: string): CodecOptions<T> {
  const fields: NonNullable<CodecOptions<T>["fields"]> = {};
  fields[key] = { as };
  return { fields };
}

export function keyInJson<T, K extends keyof T>({ fields }: CodecOptions<T>, key: K): string | undefined {
  return fields?.[key]?.as;
}

export function idInJson<T extends { id: number }>({ fields }: CodecOptions<T>): string | undefined {
  return fields?.id?.as;
}

export function converted<T>(
  ofRecord: RecordOptions<T>,
  ofCodec: CodecOptions<T>,
  fields: { [K in keyof T]?: { as?: string } },
  names: Partial<Record<keyof T, { as: string }>>,
): [CodecOptions<T>[], RecordOptions<T>, { [K in keyof T]?: { as?: string } } | undefined] {
  return [
    [ofRecord, { ...ofCodec, absent: "null" }, { fields }, { fields: names }, { fields: {} }],
    ofCodec,
    ofCodec.fields,
  ];
}

export const roundTrip = <T>({ encode, decode }: Codec<T>, value: T): T => decode(encode(value));

declare const ofUser: CodecOptions<User>;
exact<string | undefined>()(keyInJson(ofUser, "name"));
export const ofPart: CodecOptions<{ id: number }> = ofUser;

codec<User>({ absent: "null", layout: "sparse", fields: { email: { as: "mail", layout: "fixed" } } });
codec<Sealed<User>>({ fields: { id: { as: "key" } } });
codec<User | null>({ fields: { id: { as: "key" } } });
codec<Shape>({ fields: { kind: { as: "type" }, radius: { as: "r" }, side: { as: "s" } } });
codec<Record<string, number>>({ fields: {} });
// @ts-expect-error not a field
codec<User>({ fields: { nam: { as: "n" } } });
// @ts-expect-error nor of any member
codec<Shape>({ fields: { edge: { as: "e" } } });
