/** How many levels of objects and arrays recursive data may have. */
export const DEPTH_LIMIT = 1024;

export function tooDeep(): TypeError {
  return new TypeError(`the data is cyclic, or nested more than ${DEPTH_LIMIT} levels deep`);
}

/** Forms nest few levels. With no bound, each level of a recursive type would look for blanks in all below it. */
export const MOST_BLANK_LEVELS = 8;
