function _withKey(object, key, value) {
  if (!Array.isArray(object)) return {
    ...object,
    [key]: value
  };
  const copy = object.slice();
  if (typeof key === "number" || key === "length") copy[key] = value;else Object.defineProperty(copy, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true
  });
  return copy;
}
const user = {
  name: "Ada",
  address: {
    city: "London",
    zip: "N1"
  },
  tags: ["a", "b"]
};
const homeless = {
  name: "Bo",
  tags: []
};
const city = "Paris";
const _address = user?.address;
export const moved = _address == null || Object.is(_address.city, city) ? user : {
  ...user,
  address: {
    ..._address,
    city
  }
};
export const shares = moved.tags === user.tags;
let _address2;
export const unchanged = [(user == null || Object.is(user.name, "Ada") ? user : {
  ...user,
  name: "Ada"
}) === user, (_address2 = homeless?.address, _address2 == null || Object.is(_address2.city, city) ? homeless : {
  ...homeless,
  address: {
    ..._address2,
    city
  }
}) === homeless];
const _tags = user?.tags;
let _old, _new;
export const tagged = _tags == null || Object.is(_old = _tags[1], _new = _old.toUpperCase()) ? user : {
  ...user,
  tags: _withKey(_tags, 1, _new)
};
const _address3 = homeless?.address;
let _old2, _new2;
export const notCalled = _address3 == null || Object.is(_old2 = _address3.zip, _new2 = (() => {
  throw new Error("called");
})(_old2)) ? homeless : {
  ...homeless,
  address: {
    ..._address3,
    zip: _new2
  }
};
