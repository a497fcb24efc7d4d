/** What English calls a language: "German" for `de`, "Swiss High German" for `de-CH`. */
export function languageName(tag: string): string {
  try {
    return new Intl.DisplayNames('en', { type: 'language' }).of(tag) ?? tag;
  } catch {
    // A dictionary's file may have any name.
    return tag;
  }
}
