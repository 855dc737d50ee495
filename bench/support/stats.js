function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const below = sorted[Math.floor(place)];
  return below + (sorted[Math.ceil(place)] - below) * (place % 1);
}

const median = (values) => quantile(values, 0.5);

/** Divides round by round, so that a slow spell of the machine falls on both sides. The spread is the quartiles. */
function ratio(above, below) {
  const ratios = above.map((value, round) => value / below[round]);
  return { value: median(ratios), low: quantile(ratios, 0.25), high: quantile(ratios, 0.75) };
}

module.exports = { median, quantile, ratio };
