const user = {
  name: " Ada ",
  tags: ["x"],
  age: null,
  count: 0
};
const index = 0;
export const results = [user?.address?.city?.trim?.() ?? "unknown", user?.name?.trim?.()?.match?.(/A(d)/)?.[1] ?? void 0, user?.tags?.[index] ?? void 0, user?.age ?? void 0, user?.count ?? 1, null ?? "base", user?.tags?.map?.(u => u + u) ?? void 0];
