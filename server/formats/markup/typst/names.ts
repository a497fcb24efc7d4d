// What the names of Typst's functions and arguments mean for the text that they are given.
import { anyWord, pattern, wordSet } from '../../../engine/common/patterns.ts';

/** Keywords whose expression runs to the end of the line. */
export const STATEMENTS = wordSet('let set show import include return');
/** Keywords whose expression ends with a block. */
export const BRANCHES = wordSet('if for while');

/** Functions that only style their text, so a sentence runs through them. `#[…]` has no name. */
export const STYLES: ReadonlySet<string> = new Set([
  '',
  ...wordSet('emph strong text link underline overline strike highlight smallcaps upper lower quote'),
]);

/** Functions that print no word, so the words on both sides stay neighbours. */
export const INVISIBLE = wordSet('footnote h v linebreak label metadata');

/** Functions that are given code, keys or parts of words, in Typst itself and in the common packages. */
export const WORDLESS = wordSet(`
  raw sub super regex eval read json yaml toml csv xml cbor bytes plugin label ref cite bibliography numbering
  counter state selector rgb symbol display op lorem gls glspl acr acrpl ac acp acs acl kbd keys cmd code file path url
  mono unit qty num ce mi mitex render raw-render
`);

/** Functions that show a string as text. */
export const SHOWS_STRINGS = wordSet(`
  text emph strong underline overline strike highlight smallcaps upper lower heading title par quote footnote caption
  list enum item table cell header footer align block box rect panic
`);

const SHOWN_WORD = anyWord(`
  title subtitle caption alt description abstract summary supplement heading header footer body message note
  dedication acknowledge?ments? subject
`);
/** An argument or a variable that holds text for people: `title`, `short-title`. */
export const SHOWN_KEY = pattern`(?:^|[-_])${SHOWN_WORD}$`;

const NAMING_WORD = anyWord('fonts? authors? names? affiliations? address email url path file key id style numbering');
/** One that holds names, however much they look like a sentence. */
export const NAMING_KEY = pattern`(?:^|[-_])${NAMING_WORD}$`;
