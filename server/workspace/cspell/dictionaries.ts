/** cspell's dictionaries: which are on, and what they hold. */
import { join } from '#path';
import { dialectOfDictionary } from '../../checker/languages/tags.ts';
import { type WordList, listOfEntries, unsuggested } from '../../checker/words/word-lists.ts';
import { resolveFile } from '../files/paths.ts';
import type { Host } from '../host.ts';
import { type ListFile, type Origin, formatOfList } from '../settings/layer.ts';
import type { Losses } from '../settings/validate.ts';
import { type Config, IS_URL, type Part, allOf, records, strings } from './config.ts';

/** Those that come with cspell. The lexicon and its programmers' terms stand in for them. */
const BUNDLED = new Set(
  `ada al aws bash coding-compound-terms companies computing-acronyms cpp cpp-compound-words cpp-legacy cpp-refined
  cryptocurrencies cryptocurrencies-legacy csharp css cuda dart data-science data-science-models data-science-tools
  django docker dotnet elixir en-common-misspellings en-gb-common-misspellings en-us-common-misspellings filetypes
  flutter fonts fsharp fullstack game-development gaming-terms git golang google haskell html html-symbol-entities java
  julia k8s kotlin latex lorem-ipsum lua makefile misc monkeyc networking-terms node npm php posix-errno posix-signals
  powershell public-licenses python python-common r ruby ruby-gems rust rust-crates scala shellscript
  software-term-suggestions software-terms-alternative software-tools softwareTerms sql svelte swift terraform
  typescript web-services zig`.split(/\s+/),
);

interface Definition {
  readonly config: Config;
  readonly origin: Origin;
  /** As it is written, and the file that this names. A URL has none. */
  readonly location: string | undefined;
  readonly path: string | undefined;
}

/** `name` turns a dictionary on, `!name` off and `!!name` on again: the most marks win. */
function switchesIn(references: readonly string[]): Map<string, boolean> {
  const marks = new Map<string, number>();
  for (const reference of references.map((text) => text.trim())) {
    const name = reference.replace(/^!+/, '');
    marks.set(name, Math.max(marks.get(name) ?? 0, reference.length - name.length));
  }
  return new Map([...marks].map(([name, count]) => [name, count % 2 === 0]));
}

const namesOn = (switches: ReadonlyMap<string, boolean>): string[] =>
  [...switches].filter(([, isOn]) => isOn).map(([name]) => name);

/** The words that a configuration or a dictionary's definition holds itself. */
export function wordsIn({ words, userWords, ignoreWords, flagWords }: Config): WordList {
  const flagged = strings(flagWords).map((entry) => `!${entry.replace(/^[~*]|\*$/g, '')}`);
  const list = listOfEntries([...strings(words), ...strings(userWords), ...flagged]);
  return { ...list, ignored: strings(ignoreWords) };
}

async function definitionOf(host: Host, config: Config, origin: Origin): Promise<Definition> {
  const pieces = [...strings(config.path), ...strings(config.file)];
  const location = pieces.length > 1 ? join(...pieces) : pieces.at(0);
  const isFile = location !== undefined && !IS_URL.test(location);
  const path = isFile ? await resolveFile(host, location, origin.base ?? host.system.cwd) : undefined;
  return { config, origin, location, path };
}

export async function readDictionaries(
  host: Host,
  parts: readonly Part[],
  losses: Losses,
): Promise<CspellDictionaries> {
  const definitions = new Map<string, Definition>();
  for (const { config: part, origin } of parts) {
    for (const config of records(part.dictionaryDefinitions))
      definitions.set(String(config.name), await definitionOf(host, config, origin));
  }
  return new CspellDictionaries(parts, definitions, losses);
}

export class CspellDictionaries {
  /** The names that are on. */
  readonly enabled: readonly string[];
  readonly wordLists: WordList[] = [];
  readonly listFiles: ListFile[] = [];

  /** `definitions` has the last of each name. */
  constructor(
    parts: readonly Part[],
    private readonly definitions: ReadonlyMap<string, Definition>,
    private readonly losses: Losses,
  ) {
    const noSuggest = switchesIn(allOf(parts, 'noSuggestDictionaries'));
    this.enabled = namesOn(switchesIn([...allOf(parts, 'dictionaries'), ...namesOn(noSuggest)]));
    for (const name of this.enabled) {
      const definition = this.definitions.get(name);
      if (definition) this.load(name, definition, !(noSuggest.get(name) ?? definition.config.noSuggest === true));
    }
  }

  has(name: string): boolean {
    return this.definitions.has(name) || BUNDLED.has(name) || dialectOfDictionary(name) !== undefined;
  }

  /** The files of all that are defined, on or off. */
  paths(): string[] {
    return [...this.definitions.values()].flatMap(({ path }) => path ?? []);
  }

  private load(name: string, definition: Definition, isSuggested: boolean): void {
    const { config, origin, location, path } = definition;
    const words = { ...wordsIn(config), source: { path: origin.source } };
    this.wordLists.push(isSuggested ? words : unsuggested(words));
    if (location === undefined) return;
    if (path === undefined || /\.b?trie/.test(location)) {
      // The lexicon has the English dialects.
      if (dialectOfDictionary(name)) return;
      const reason = path === undefined ? 'fetches nothing' : 'does not read tries';
      return this.losses.lose(`${origin.source}: the dictionary "${name}" is skipped, because Spellsense ${reason}.`);
    }
    const skipped = ['repMap', 'ignoreForbiddenWords', 'useCompounds'].filter((key) => config[key]);
    if (skipped.length > 0)
      this.losses.warn(`${origin.source}: the dictionary "${name}" is read without its ${skipped.join(' and ')}.`);
    this.listFiles.push({
      path,
      source: origin.source,
      isUsersOwn: origin.isUsersOwn,
      format: formatOfList(location),
      isSplit: config.type === 'W' || config.type === 'C',
      isSuggested,
      isOptional: config.addWords === true,
    });
  }
}
