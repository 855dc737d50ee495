const name = "Grace";
const maybe = undefined;
export const ada = {
  id: 1,
  name: "Ada",
  email: void 0,
  address: void 0
};
export const renamed = {
  id: ada.id,
  name,
  email: ada.email,
  address: ada.address
};
const _original = {
  id: 2,
  name,
  email: "g@example.com",
  address: void 0
};
export const cleared = {
  id: _original.id,
  name: _original.name,
  email: undefined,
  address: _original.address
};
export const merged = {
  id: ada.id,
  name: maybe !== void 0 ? maybe : ada.name,
  email: "a@example.com",
  address: ada.address
};
export const about = ["fixed", ["id", "name", "email", "address"]];
