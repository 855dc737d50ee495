import { canSpread as _canSpread, copyWith as _copyWith, canHold as _canHold, readKey as _readKey, copyWithItem as _copyWithItem, asList as _asList } from "record.macro/runtime";
const blank = {
  city: "",
  zip: ""
};
const move = (user, city) => {
  if (user == null) return user;
  const _address = user.address;
  const _address2 = _address ?? blank;
  if (_address2 == null || Object.is(_address2.city, city) && _address != null) return user;
  return _canSpread(user) && _canSpread(_address2) ? {
    ...user,
    address: {
      ..._address2,
      city
    }
  } : _copyWith(user, "address", _copyWith(_address2, "city", city));
};
const count = (counts, word) => {
  if (counts == null || !_canHold(counts, word)) return counts;
  const _old = _readKey(counts, word);
  const _start = _old ?? 0;
  const _new = _start + 1;
  if (Object.is(_old, _new)) return counts;
  return _canSpread(counts) ? {
    ...counts,
    [word]: _new
  } : _copyWithItem(counts, word, _new);
};
const buy = (lines, sku) => {
  const _base = _asList(lines);
  if (_base == null) return lines;
  const _found = _base.findIndex(line => line.sku === sku);
  const _index = _found < 0 ? _base.length : _found;
  if (ArrayBuffer.isView(_base) && _base.length <= _index) return lines;
  const _item = _base[_index];
  const _item2 = _item ?? {
    sku,
    n: 0
  };
  const _old2 = _item2.n;
  const _new2 = _old2 + 1;
  if (Object.is(_old2, _new2) && _item != null) return lines;
  return _canSpread(_item2) ? _copyWithItem(_base, _index, {
    ..._item2,
    n: _new2
  }) : _copyWithItem(_base, _index, _copyWith(_item2, "n", _new2));
};
export const moved = [move({}, "Paris"), move({}, ""), move({
  address: {
    city: "Rome",
    zip: "1"
  }
}, "Paris"), blank];
export const counted = ["a", "constructor", "a"].reduce(count, {});
export const bought = ["a", "b", "a"].reduce(buy, []);
export const read = [({}?.address ?? blank)?.zip ?? void 0, null?.tags ?? []];
