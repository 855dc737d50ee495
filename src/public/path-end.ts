// What the end of a path says about the value there.
//
// TypeScript does not look up `step[key]` while the key is a type parameter. Matching the end against `Owner<…>[Key]`
// gives the declared type of the step before it, in which the same key can be looked up. `Section` is for two such keys.
import type { Declared, Keys, Sealing } from "./path-step";

type Owner<T, IsOpen extends boolean, IsSealed> = Declared<T | null | undefined, IsOpen> &
  Partial<Sealing<IsSealed>> &
  Keys<T>;

/** An end such as `form[key]`. `IsOpen` is inferred for no other. */
export type KeyedEnd<Parent, Key extends keyof Parent, IsOpen extends boolean, IsSealed = boolean> = Owner<
  Parent,
  IsOpen,
  IsSealed
>[Key];

/** An end such as `settings[section][key]`. `Root` is inferred for no other. */
export type TwiceKeyedEnd<Root, Section extends keyof Root, InnerKey extends keyof Root[Section]> = (Declared<
  Root | null | undefined
> &
  Record<keyof Root, Record<PropertyKey, unknown>>)[Section][InnerKey];

// These two pick from a tuple, which keeps the choices out of inference and leaves generic ones as they are.

export type Read<Plain, Keyed, TwiceKeyed, Root, IsOpen> = [Plain, Keyed, TwiceKeyed][[IsOpen] extends [never]
  ? 0
  : unknown extends Root
    ? 1
    : 2];

export type Written<Plain, Keyed, TwiceKeyed, Root, IsOpen, IsSealed> = [Plain, Keyed, TwiceKeyed, never][[
  IsOpen,
] extends [never]
  ? 0
  : [IsOpen, false] extends [true, IsSealed]
    ? unknown extends Root
      ? 1
      : 2
    : 3];
