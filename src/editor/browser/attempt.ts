/** Web storage throws when it is full or switched off. It is only ever a second line of defence here. */
export function attempt<Result>(act: () => Result): Result | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}

/** False if local storage would not take it. */
export function storeLocally(key: string, text: string): boolean {
  return !!attempt(() => {
    localStorage.setItem(key, text);
    return true;
  });
}
