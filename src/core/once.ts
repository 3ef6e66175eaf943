/** Builds a value on first use, so that tables and indexes do not delay the functions' registration. */
export function once<T>(build: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= build());
}

const MOST_REMEMBERED = 2000;
const LONGEST_REMEMBERED = 200;

/** For a pure function of a head or a unit: a sheet hands over the same few with every call. */
export function remembered<T>(work: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (text.length > LONGEST_REMEMBERED) return work(text);
    if (known.size >= MOST_REMEMBERED) known.clear();
    if (!known.has(text)) known.set(text, work(text));
    return known.get(text) as T;
  };
}
