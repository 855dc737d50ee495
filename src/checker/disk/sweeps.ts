// When all that a program rests on is checked against the disk, and not only what one answer does.

/** Up to this many files and folders, all are checked before every expansion. */
export const SMALL_PROJECT = 400;
/** A larger project spends at most one part in this many of its time on checking everything. */
export const SWEEP_SHARE = 20;
/** About how many milliseconds it takes to check one file. */
export const STAT_COST = 0.01;

/** Milliseconds on a clock that all threads share. */
export const now = (): number => Number(process.hrtime.bigint()) / 1e6;
