/** cspell's dictionaries: which are on, and what they hold. */
import { join } from 'node:path';
import { dialectOfDictionary } from '../../checker/languages/tags.ts';
import { type WordList, listOfEntries, unsuggested } from '../../checker/words/word-lists.ts';
import { type ListFile, type Origin, formatOfList } from '../settings/layer.ts';
import type { Losses } from '../settings/losses.ts';
import { type Config, IS_URL, type Part, allOf, records, strings } from './config.ts';
import { resolveFile } from './resolve.ts';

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

function locationOf({ config }: Definition): string | undefined {
  const pieces = [...strings(config.path), ...strings(config.file)];
  return pieces.length > 1 ? join(...pieces) : pieces[0];
}

const resolved = (location: string, { origin }: Definition): string =>
  resolveFile(location, origin.base ?? process.cwd());

export class Dictionaries {
  /** The names that are on. */
  readonly enabled: readonly string[];
  readonly wordLists: WordList[] = [];
  readonly listFiles: ListFile[] = [];
  /** The last of each name. */
  private readonly definitions = new Map<string, Definition>();

  constructor(
    parts: readonly Part[],
    private readonly losses: Losses,
  ) {
    for (const { config: part, origin } of parts) {
      for (const config of records(part.dictionaryDefinitions))
        this.definitions.set(String(config.name), { config, origin });
    }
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
    return [...this.definitions.values()].flatMap((definition) => {
      const location = locationOf(definition);
      return location === undefined || IS_URL.test(location) ? [] : resolved(location, definition);
    });
  }

  private load(name: string, definition: Definition, isSuggested: boolean): void {
    const { config, origin } = definition;
    const words = { ...wordsIn(config), source: { path: origin.source } };
    this.wordLists.push(isSuggested ? words : unsuggested(words));
    const location = locationOf(definition);
    if (location === undefined) return;
    if (IS_URL.test(location) || /\.b?trie/.test(location)) {
      // The lexicon has the English dialects.
      if (dialectOfDictionary(name)) return;
      const reason = IS_URL.test(location) ? 'fetches nothing' : 'does not read tries';
      return this.losses.lose(`${origin.source}: the dictionary "${name}" is skipped, because Spellsense ${reason}.`);
    }
    const skipped = ['repMap', 'ignoreForbiddenWords', 'useCompounds'].filter((key) => config[key]);
    if (skipped.length > 0)
      this.losses.warn(`${origin.source}: the dictionary "${name}" is read without its ${skipped.join(' and ')}.`);
    this.listFiles.push({
      path: resolved(location, definition),
      source: origin.source,
      isUsersOwn: origin.isUsersOwn,
      format: formatOfList(location),
      isSplit: config.type === 'W' || config.type === 'C',
      isSuggested,
      isOptional: config.addWords === true,
    });
  }
}
