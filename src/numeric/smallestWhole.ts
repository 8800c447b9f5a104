/** The least whole number from `least` to `most` that `holds`, which stays true once it is; else `most`. */
export function smallestWhole(holds: (whole: number) => boolean, least: number, most: number): number {
  let [low, high] = [least, least];
  for (let stride = 1; high < most && !holds(high); stride *= 2) {
    [low, high] = [high + 1, Math.min(most, high + stride)];
  }
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return high;
}
