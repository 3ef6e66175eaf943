import { useCallback, useState, useSyncExternalStore } from "react";
import { usePane } from "./PaneContext";

/** Whether a stored value is built like the initial one. The items of a list that starts empty cannot be judged. */
function isLike(stored: unknown, initial: unknown): boolean {
  if (initial === undefined || initial === null) return true;
  if (Array.isArray(initial)) return Array.isArray(stored) && stored.every((item) => isLike(item, initial[0]));
  if (typeof stored !== typeof initial || stored === null || Array.isArray(stored)) return false;
  if (typeof initial !== "object") return true;
  return Object.entries(initial).every(([key, value]) => isLike((stored as Record<string, unknown>)[key], value));
}

type Setter<T> = (value: T | ((before: T) => T)) => void;

/**
 * Like `useState`, but kept with the file and shared by all who use the key. The value must be one that JSON can hold.
 * A stored one that fails `isValid`, or without it is not built like `initial`, is passed over.
 */
export function useSetting<T>(
  key: string,
  initial: T,
  isValid?: (stored: unknown) => boolean,
): [value: T, set: Setter<T>, loaded: boolean] {
  const { settings } = usePane();
  const [usable] = useState(() => (stored: unknown): T => {
    const fits = stored !== undefined && (isValid ? isValid(stored) : isLike(stored, initial));
    return fits ? (stored as T) : initial;
  });
  const stored = useSyncExternalStore(settings.subscribe, () => settings.get(key));
  const loaded = useSyncExternalStore(settings.subscribe, () => settings.loaded);
  const set = useCallback<Setter<T>>(
    (value) => settings.set(key, value instanceof Function ? value(usable(settings.get(key))) : value),
    [settings, key, usable],
  );
  return [usable(stored), set, loaded];
}
