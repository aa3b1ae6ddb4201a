/**
 * The value that would stand at `rank` if `values` were sorted, by Hoare's quickselect. It moves that
 * value there, with none larger before it and none smaller after. Values before `from` must already
 * be the smallest. Sorting every year's members would take longer than running the model.
 */
export function select(values: Float64Array, rank: number, from = 0): number {
  let [low, high] = [from, values.length - 1];
  while (low < high) {
    const pivot = values[rank];
    let [i, j] = [low, high];
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const value = values[i];
      values[i++] = values[j];
      values[j--] = value;
    }
    if (j < rank) low = i;
    if (i > rank) high = j;
  }
  return values[rank];
}
