/** In the order in which each key first occurs. */
export function groupedBy<T>(things: readonly T[], keyOf: (thing: T) => string): Map<string, [T, ...T[]]> {
  const groups = new Map<string, [T, ...T[]]>();
  for (const thing of things) if (!groups.get(keyOf(thing))?.push(thing)) groups.set(keyOf(thing), [thing]);
  return groups;
}
