const all = (v, w) => [v == null, v ?? "or", v == null ? v : v + 1, v == null ? v : String(v), v == null ? "or" : v + 2, (v != null && seen.push(v), void 0), v ?? void 0, v ?? null, [v, v, v], v == null ? w == null : w != null && v === w, v == null ? w == null ? 0 : -1 : w == null ? 1 : v - w];
export const seen = [];
export const results = [all(0, 5), all(null, undefined), all(undefined, 1), all(1, null)];
