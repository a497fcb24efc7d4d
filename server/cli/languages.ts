/** `spellsense languages`. */
import { NO_DOCUMENT } from '../checker/checker.ts';
import { UserError } from '../checker/errors.ts';
import { languagesOnOffer } from '../checker/languages/choices.ts';
import { faultMessages, isFault } from '../checker/languages/dictionaries.ts';
import { isEnglish, isNeverChecked } from '../checker/languages/tags.ts';
import { nodeHost } from '../node/host.ts';
import { serviceHere } from './here.ts';
import type { Invocation } from './options.ts';
import { print, printable, tell } from './terminal.ts';

/** The exit code is 1 if a language that the settings name cannot be checked. */
export async function listLanguages(invocation: Invocation): Promise<number> {
  if (invocation.operands.length > 0)
    throw new UserError(`languages takes no operand, but got "${invocation.operands[0]}".`);
  const profile = await (await serviceHere(invocation)).profileFor(NO_DOCUMENT);
  const choices = await languagesOnOffer(profile, undefined);
  const tagWidth = Math.max(...choices.map(({ tag }) => tag.length));
  const nameWidth = Math.max(...choices.map(({ name }) => name.length));
  for (const { tag, name, path = 'built in' } of choices)
    print(`${printable([tag.padEnd(tagWidth), name.padEnd(nameWidth), path].join('  '))}\n`);

  const named = profile.languages.tags.filter((tag) => !isEnglish(tag) && !isNeverChecked(tag));
  const opened = await Promise.all(named.map((tag) => profile.dictionaries.open(tag, undefined)));
  const faults = opened.filter(isFault);
  faultMessages(faults).forEach(tell);
  if (faults.length === 0 && choices.every(({ path }) => path === undefined))
    tell(
      `No Hunspell dictionary was found. Install one, or put its .aff and .dic files in ${(await nodeHost()).userDictionaries}.`,
    );
  return faults.length > 0 ? 1 : 0;
}
