import { type Override, SETTINGS, type Schema, type Settings } from '../../../shared/settings.ts';
import type { Warn } from '../../checker/errors.ts';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function fits(value: unknown, schema: Schema): boolean {
  if (schema.anyOf) return schema.anyOf.some((choice) => fits(value, choice));
  if (schema.enum) return schema.enum.includes(value as string);
  if (schema.type === 'integer') return Number.isInteger(value) && (value as number) >= (schema.minimum ?? 0);
  if (schema.type === 'array') return Array.isArray(value) && value.every((item) => fits(item, schema.items ?? {}));
  if (schema.type !== 'object') return typeof value === schema.type;
  const { properties = {}, required = [], additionalProperties: others } = schema;
  return (
    isRecord(value) &&
    required.every((key) => key in value) &&
    Object.entries(value).every(([key, item]) =>
      Object.hasOwn(properties, key)
        ? fits(item, properties[key])
        : others === undefined || (others !== false && fits(item, others)),
    )
  );
}

function describe(schema: Schema): string {
  if (schema.anyOf) return schema.anyOf.map(describe).join(', or ');
  if (schema.enum) return `one of ${schema.enum.map((value) => `"${value}"`).join(', ')}`;
  if (schema.type === 'array') return `a list in which each item is ${describe(schema.items ?? {})}`;
  if (schema.type === 'object')
    return schema.properties
      ? `an object with ${Object.keys(schema.properties).join(', ')}`
      : `an object in which each value is ${describe(schema.additionalProperties || {})}`;
  return { boolean: 'true or false', string: 'a string', integer: `a whole number from ${schema.minimum}` }[
    schema.type ?? 'string'
  ];
}

/** Keeps every setting, and every item of a list, that is allowed, and says what is wrong with the others. Null means the default. */
export function validateSettings(raw: unknown, source: string, warn: Warn, prefix = ''): Partial<Settings> {
  // Lua has one kind of table, so Neovim sends an empty object as an empty list.
  if (raw === null || raw === undefined || (Array.isArray(raw) && raw.length === 0)) return {};
  if (!isRecord(raw)) {
    warn(`${source}: the settings must be an object.`);
    return {};
  }
  const valid: Record<string, unknown> = {};
  const check = (value: unknown, schema: Schema, key: string): boolean => {
    if (fits(value, schema)) return true;
    warn(`${source}: "${prefix}${key}" is ${JSON.stringify(value).slice(0, 60)}, but must be ${describe(schema)}.`);
    return false;
  };
  for (const [key, given] of Object.entries(raw)) {
    if (given === null || given === undefined || key === '$schema' || key === 'trace' || (prefix && key === 'files'))
      continue;
    if (!Object.hasOwn(SETTINGS, key) || (prefix && key === 'overrides')) {
      warn(`${source}: "${prefix}${key}" is not a setting. The settings are ${Object.keys(SETTINGS).join(', ')}.`);
      continue;
    }
    const schema: Schema = SETTINGS[key as keyof Settings];
    const { items } = schema;
    const value =
      typeof given === 'string'
        ? (schema.enum?.find((choice) => choice.toLowerCase() === given.toLowerCase().replace('_', '-')) ?? given)
        : given;
    const validateItem = (item: unknown, at: number): unknown[] => {
      if (!check(item, items ?? {}, `${key}[${at}]`)) return [];
      return [
        key === 'overrides'
          ? { ...validateSettings(item, source, warn, `overrides[${at}].`), files: (item as Override).files }
          : item,
      ];
    };
    if (items && Array.isArray(value)) valid[key] = value.flatMap(validateItem);
    else if (check(value, schema, key)) valid[key] = value;
  }
  return valid;
}
