import { isMessagePath, languageOfPath } from '../messages/path-language.ts';
import type { Registrations } from './registration.ts';

/** The files that hold a program's messages. Those in XML are told by their elements. */
export const MESSAGES: Registrations = {
  po: {
    ids: 'pot gettext gettext-po',
    extensions: 'po pot',
    load: async () => (await import('../messages/gettext.ts')).format,
  },
  'po-translation': { load: async () => (await import('../messages/gettext.ts')).withLanguageInPath },
  properties: {
    ids: 'java-properties jproperties conf-javaprop spring-boot-properties',
    extensions: 'properties',
    load: async () => (await import('../messages/properties.ts')).format,
  },
  'properties-messages': { load: async () => (await import('../messages/properties.ts')).messages },
  'json-messages': {
    ids: 'arb',
    extensions: 'arb',
    load: async () => (await import('../programming/json.ts')).messages,
  },
  'yaml-messages': { load: async () => (await import('../programming/yaml.ts')).messages },
  'apple-strings': {
    ids: 'strings',
    extensions: 'strings',
    load: async () => (await import('../messages/apple-strings.ts')).format,
  },
};

/** The format that reads a file more exactly than `format`, given what its path says. */
export function variantFor(format: string, path: string): string {
  if (format === 'po') return languageOfPath(path) === undefined ? format : 'po-translation';
  const variant = `${format}-messages`;
  return Object.hasOwn(MESSAGES, variant) && isMessagePath(path) ? variant : format;
}
