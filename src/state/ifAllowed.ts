/** For conveniences that a browser may refuse: storage can be blocked or full, and a sandboxed frame has no address. */
export function ifAllowed<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}
