import { type Schema as JsonSchema, validate } from 'jsonschema';
import { OVERRIDE_FORMAT, type Override, SETTINGS, type Schema, type Settings } from '../../../shared/settings.ts';
import type { Warn } from '../../checker/errors.ts';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const fits = (value: unknown, schema: Schema): boolean => validate(value, schema as JsonSchema).valid;

function describe(schema: Schema): string {
  if (schema.anyOf) return schema.anyOf.map(describe).join(', or ');
  if (schema.enum) return `one of ${schema.enum.map((value) => `"${value}"`).join(', ')}`;
  if (schema.patternErrorMessage) return schema.patternErrorMessage;
  if (schema.type === 'array') return `a list in which each item is ${describe(schema.items ?? {})}`;
  if (schema.type === 'object')
    return schema.properties
      ? `an object with ${Object.keys(schema.properties).join(', ')}`
      : `an object in which each value is ${describe(schema.additionalProperties || {})}`;
  if (schema.type === 'integer') return `a whole number from ${schema.minimum}`;
  return schema.type === 'boolean' ? 'true or false' : 'a string';
}

/** "Eager" is taken for "eager". */
function normalised(value: unknown, schema: Schema): unknown {
  if (typeof value !== 'string') return value;
  const wanted = value.toLowerCase();
  return schema.enum?.find((choice) => choice.toLowerCase() === wanted) ?? value;
}

/** A bad value for one of these excludes nothing from being fixed. */
const NO_EXCLUSION = /^(?:realWords|names|forbiddenWords|autocorrect|completion|channel|keyboard|max[A-Z])/;
/** `//` or `$comment`. Any other unknown key may be a mistyped exclusion. */
const COMMENT_KEY = /^(?:\/\/|#|[$_]*comment$)/i;

/**
 * Keeps every setting, and every item of a list, that is allowed, and says what is wrong with the others. Null means
 * the default. `lose` hears of what may have been an exclusion.
 */
export function validateSettings(
  raw: unknown,
  source: string,
  warn: Warn,
  lose = warn,
  prefix = '',
): Partial<Settings> {
  // Lua has one kind of table, so Neovim sends an empty object as an empty list.
  if (raw === null || raw === undefined || (Array.isArray(raw) && raw.length === 0)) return {};
  if (!isRecord(raw)) {
    lose(`${source}: the settings must be an object.`);
    return {};
  }
  const valid: Record<string, unknown> = {};
  const check = (value: unknown, schema: Schema, key: string): boolean => {
    if (fits(value, schema)) return true;
    const report = NO_EXCLUSION.test(key) ? warn : lose;
    report(`${source}: "${prefix}${key}" is ${JSON.stringify(value).slice(0, 60)}, but must be ${describe(schema)}.`);
    return false;
  };
  for (const [key, given] of Object.entries(raw)) {
    const isInOverride = prefix !== '';
    const isForOthers = key === '$schema' || key === 'trace' || (isInOverride && key === 'files');
    if (given === null || given === undefined || isForOthers) continue;
    if (isInOverride && key === 'format') {
      if (check(given, OVERRIDE_FORMAT, key)) valid[key] = given;
      continue;
    }
    if (!Object.hasOwn(SETTINGS, key) || (isInOverride && key === 'overrides')) {
      const report = COMMENT_KEY.test(key) ? warn : lose;
      report(`${source}: "${prefix}${key}" is not a setting. The settings are ${Object.keys(SETTINGS).join(', ')}.`);
      continue;
    }
    const schema: Schema = SETTINGS[key as keyof Settings];
    const { items } = schema;
    const value = normalised(given, schema);
    const validateItem = (item: unknown, at: number): unknown[] => {
      if (!check(item, items ?? {}, `${key}[${at}]`)) return [];
      if (key !== 'overrides') return [item];
      const settings = validateSettings(item, source, warn, lose, `overrides[${at}].`);
      return [{ ...settings, files: (item as Override).files }];
    };
    if (items && Array.isArray(value)) valid[key] = value.flatMap(validateItem);
    else if (check(value, schema, key)) valid[key] = value;
  }
  return valid;
}

/** Remembers the warnings about settings that may have excluded something. While there is one, nothing is fixed. */
export class Losses {
  readonly messages: string[] = [];

  /** `warn` is for what cannot have excluded anything. */
  constructor(readonly warn: Warn) {}

  readonly lose: Warn = (message) => {
    this.messages.push(message);
    this.warn(message);
  };
}
