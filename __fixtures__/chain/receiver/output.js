const counter = {
  n: 1,
  read() {
    return this?.n;
  },
  inner: {
    n: 2,
    read() {
      return this.n;
    }
  }
};
export const kept = [counter?.inner?.read?.() ?? void 0, counter?.read?.() ?? void 0];
export const plainCall = (0, counter.read)?.() ?? "no receiver";
export const notGained = (0, counter.read)();
export const casts = counter?.inner?.n ?? void 0;
