import { anyOf } from './patterns.ts';

const RESTRICTIVE_LICENCE = anyOf(
  [
    /(?:General|Mozilla|Eclipse)\W+Public\W+License/,
    /Free\W+Documentation\W+License/,
    /\b(?:[AL]?GPL|GFDL|MPL-)/,
    /\bby-(?:sa|nc|nd)\b/,
    /Share-?Alike|non-?commercial/,
  ],
  'i',
);
const HEADER_LENGTH = 3000;
const FOOTER_LENGTH = 3000;

/** A safety net for stray files under another licence than their package: they say so at the top or the bottom. */
export function namesRestrictiveLicence(text: string): boolean {
  return RESTRICTIVE_LICENCE.test(text.slice(0, HEADER_LENGTH)) || RESTRICTIVE_LICENCE.test(text.slice(-FOOTER_LENGTH));
}
