type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** `exact<Expected>()(value)` compiles only if the value has just that type. */
export declare function exact<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;

// @ts-expect-error the check itself can fail
exact<string | undefined>()("text" as string);

/** `same<Actual, Expected>()` compiles only if the two are one type. */
export declare function same<Actual, Expected>(
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
): void;

// @ts-expect-error the check itself can fail
same<string & { brand: 1 }, string>();
