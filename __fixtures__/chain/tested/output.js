const user = {
  name: null,
  age: 0
};
export const seen = [];
if (user?.name && user?.age) seen.push("both");
if (!user?.name) seen.push("no name");
export const replaced = [user?.name ?? "none", user?.name || "none"];
export const neverNull = [(user?.name ?? void 0) && "some", user.age || (user?.name ?? void 0)];
