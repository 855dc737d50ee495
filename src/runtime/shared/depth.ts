/** How many levels of objects and arrays recursive data may have. */
export const DEPTH_LIMIT = 1024;

export function tooDeep(): TypeError {
  return new TypeError(`the data is cyclic, or nested more than ${DEPTH_LIMIT} levels deep`);
}
