/** A stable merge sort. It uses up `items`. */
export function sortedBy<T>(items: T[], compare: (a: T, b: T) => i32): T[] {
  const count = items.length;
  let spare = items.slice();
  for (let run = 1; run < count; run <<= 1) {
    for (let start = 0; start < count; start += run << 1) {
      const middle = min(start + run, count), end = min(middle + run, count);
      for (let i = start, left = start, right = middle; i < end; i++) {
        const fromLeft = right == end || (left < middle && compare(items[left], items[right]) <= 0);
        spare[i] = items[fromLeft ? left++ : right++];
      }
    }
    const merged = spare;
    spare = items;
    items = merged;
  }
  return items;
}
