/** `[sic]` or `(sic!)`, perhaps after a closing quotation mark or a comma. Sticky. */
const SIC = /[\s"'’”.,]{0,4}[[(]\s?sic[.!]?\s?[\])]/iy;

/** Whether the writer says that the word which ends here is quoted as it was, mistake and all. */
export function isMarkedAsQuoted(text: string, end: number): boolean {
  SIC.lastIndex = end;
  return SIC.test(text);
}
