import { setIn, updateIn } from "record.macro";

interface User { name: string; address?: { city?: string; zip: string }; tags: string[] }
const user: User = { name: "Ada", address: { city: "London", zip: "N1" }, tags: ["a", "b"] };
const homeless: User = { name: "Bo", tags: [] };
const city = "Paris";

export const moved = setIn(user, (u) => u.address.city, city);
export const shares = moved.tags === user.tags;
export const unchanged = [setIn(user, (u) => u.name, "Ada") === user, setIn(homeless, (u) => u.address.city, city) === homeless];
export const tagged = updateIn(user, (u) => u.tags[1], (tag) => tag.toUpperCase());
export const notCalled = updateIn(homeless, (u) => u.address.zip, () => { throw new Error("called"); });
