const box = {
  zero: 0,
  none: null,
  later: Promise.resolve(5)
};
export const results = [box?.zero || "or", box?.none ?? (box.zero || 7), -(box?.none ?? 2), !box?.none, typeof (box?.none ?? void 0), (box.none || box)?.zero ?? void 0, (box?.none ?? 1.5).toFixed(), (box.zero || null) == null === true];
export const awaited = (async () => [await (box?.later ?? void 0), (await box)?.zero ?? void 0])();
