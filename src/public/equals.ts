import { uncompiled } from "./uncompiled";

/**
 * Compares two values by structure. With no arguments, gives the function.
 *
 * @example
 * equals<Order>(saved, draft);
 * memo(Row, equals<RowProps>());
 */
export const equals: {
  <T>(): (a: T, b: T) => boolean;
  <T>(a: T, b: T): boolean;
} = () => uncompiled("equals");
