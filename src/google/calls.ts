const EDIT_TRIES = 4;

/** Asks Google when the value is first needed, and only then. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

/**
 * Rapid edits of a Form fail now and then, and no error says whether the edit took effect. So `change` must be safe to
 * repeat: one that is not looks first when it is told that it runs `again`.
 */
export function edit<T>(change: (again: boolean) => T): T {
  for (let tries = 1; ; tries += 1) {
    try {
      return change(tries > 1);
    } catch (error) {
      if (tries === EDIT_TRIES) throw error;
      Utilities.sleep(250 * tries);
    }
  }
}

/** For a call whose failure is an answer. Errors come in the account's language, so only a repeat tells it from a hiccup. */
export function unlessRefused<T>(call: () => T): T | undefined {
  for (let tries = 0; tries < 2; tries += 1) {
    try {
      return call();
    } catch {
      continue;
    }
  }
  return undefined;
}
