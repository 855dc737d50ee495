// A goal bounds a contender's time divided by the time of the first contender, which is record.macro.
// With `own`, it is about the contender of that name instead.

/** record.macro takes at most this much longer. */
const within = (percent) => ({
  text: `within ${percent}%`,
  isMet: (ratio) => 1 / ratio <= 1 + percent / 100,
  isClose: true,
});

/** record.macro is this many times as fast. */
const faster = (factor) => ({ text: `≥ ${factor}×`, isMet: (ratio) => ratio >= factor });

/** The contender, which is another use of record.macro, takes at most this many times as long. */
const atMost = (factor) => ({ text: `≤ ${factor}×`, isMet: (ratio) => ratio <= factor });

/** Two processes that run the same code differ by chance, so a tie allows this much. */
const TIE_PERCENT = 5;
const notBehind = { ...within(TIE_PERCENT), text: "not behind" };

module.exports = { TIE_PERCENT, atMost, faster, notBehind, within };
