/** Pairs names, separated by spaces, with digits. A missing part is -1, as in a `[version]`. */
export function numberProperties(
  names: string,
  parts: readonly (string | undefined)[],
  sign = 1,
): Record<string, number> {
  // Adding zero keeps a negative zero, which is a double, out of the result.
  return Object.fromEntries(
    names.split(' ').map((name, index) => [name, sign * Number(parts[index] ?? -1) + 0]),
  );
}
