// The page fetches most of its code when it is first needed.
import { shallowRef, watchEffect, type ShallowRef } from 'vue';

/** Unlike a repeated `import()`, a kept promise answers before the next paint, so nothing flickers. */
export function once<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () => (loading ??= load());
}

/** The result of the latest call of `work`, which is called again when what it reads changes. */
export function latest<T>(work: () => Promise<T>): Readonly<ShallowRef<T | undefined>> {
  const result = shallowRef<T>();
  // Vue hands a rejection to the page's error handler.
  // eslint-disable-next-line @typescript-eslint/no-misused-promises
  watchEffect(async (onCleanup) => {
    const call = { isLatest: true };
    onCleanup(() => (call.isLatest = false));
    result.value = undefined;
    const value = await work();
    if (call.isLatest) result.value = value;
  });
  return result;
}
