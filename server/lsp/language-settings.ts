/** Settings for one language, which an editor gives under a key such as `[markdown]`. */
import { languagesIn } from '../../shared/protocol.ts';
import { isRecord } from '../workspace/settings/validate.ts';
import type { EditorSettings } from '../workspace/workspace.ts';

/** Documents share a profile, with its caches, only if they are given the very same settings. */
const known = new WeakMap<EditorSettings, Map<string, EditorSettings>>();

/** A language's key with anything but settings under it is left in, so that it is reported. */
const isLanguageEntry = ([key, value]: [string, unknown]): boolean => languagesIn(key).length > 0 && isRecord(value);

function languageEntriesOf(section: unknown, languageId: string): [string, unknown][] {
  const entries = isRecord(section) ? Object.entries(section).filter(isLanguageEntry) : [];
  const matching = entries.filter(([key]) => languagesIn(key).includes(languageId));
  // As in VS Code, a key that names only this language has the last word.
  return matching.sort(([a], [b]) => languagesIn(b).length - languagesIn(a).length);
}

function sectionFor(section: unknown, languageId: string): unknown {
  if (!isRecord(section)) return section;
  const common = Object.fromEntries(Object.entries(section).filter((entry) => !isLanguageEntry(entry)));
  return Object.assign(common, ...languageEntriesOf(section, languageId).map(([, values]) => values));
}

/** A language's values replace the common ones. */
export function settingsForLanguage(settings: EditorSettings, languageId: string): EditorSettings {
  const { spellsense, cSpell } = settings;
  const hasOwn = [spellsense, cSpell].some((section) => languageEntriesOf(section, languageId).length > 0);
  const key = hasOwn ? languageId : '';
  const byLanguage = known.get(settings) ?? new Map<string, EditorSettings>();
  const found = byLanguage.get(key) ?? { spellsense: sectionFor(spellsense, key), cSpell: sectionFor(cSpell, key) };
  known.set(settings, byLanguage.set(key, found));
  return found;
}
