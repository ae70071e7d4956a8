import type { Problem, Schema } from '../changes/schema.js';
import { isRecord } from '../collections.js';
import { ExpectedError } from '../errors.js';
import { didYouMean } from '../nearest.js';
import { type JsonPath, locateInJson } from '../workspace/json-file.js';
import { REGISTRY_SCHEMA } from './schema.js';

/**
 * The first way in which a value breaks the schema, or one of its definitions. It is interpreted here because every
 * command reads registries, and compiling a schema with ajv takes longer than the rest of `status`.
 */
export function findProblem(value: unknown, name: 'registry' | 'changes'): Problem | undefined {
  return check(value, name === 'registry' ? REGISTRY_SCHEMA : REGISTRY_SCHEMA.definitions[name]!, []);
}

/** An error that names the file, the line and the problem. */
export function registryError({ path, message }: Problem, text: string, label: string): ExpectedError {
  return new ExpectedError(
    `${label}:${locateInJson(text, path)}: ${message}`,
    'Correct it and run again. The format is in depmigrate/registry/updates.schema.json.',
  );
}

function check(value: unknown, given: Schema, path: JsonPath): Problem | undefined {
  const schema = dereference(given);
  const subject = typeof path.at(-1) === 'string' ? `"${path.at(-1)}"` : path.length > 0 ? 'this item' : 'the file';
  const mustBe = (what: string, more = ''): Problem => ({ path, message: `${subject} must be ${what}.${more}` });
  if (schema.type && !hasType(value, schema.type)) return mustBe(schema.title ?? `of type ${schema.type}`);
  if (schema.enum && !schema.enum.includes(value)) {
    return mustBe(`one of ${schema.enum.join(', ')}`, didYouMean(String(value), schema.enum.map(String)));
  }
  if (schema.pattern && !new RegExp(schema.pattern, 'u').test(value as string)) {
    return mustBe(`${schema.title}, not ${JSON.stringify(value)}`);
  }
  if (schema.minimum !== undefined && (value as number) < schema.minimum) return mustBe(schema.title!);
  if (schema.anyOf) {
    const branch = schema.anyOf.find((option) => hasType(value, dereference(option).type!));
    return branch ? check(value, branch, path) : mustBe(schema.title!);
  }
  if (Array.isArray(value)) {
    if (value.length < (schema.minItems ?? 0) || value.length > (schema.maxItems ?? Infinity))
      return mustBe(schema.title!);
    return schema.items && value.map((item, index) => check(item, schema.items!, [...path, index])).find(Boolean);
  }
  return isRecord(value) ? (checkKeys(value, schema, path) ?? checkChoice(value, schema, path)) : undefined;
}

function checkKeys(value: Record<string, unknown>, schema: Schema, path: JsonPath): Problem | undefined {
  const known = schema.properties ?? {};
  for (const [key, inner] of Object.entries(value)) {
    const expected = Object.hasOwn(known, key) ? known[key] : schema.additionalProperties;
    if (expected === false) {
      return { path: [...path, key], message: `unknown key "${key}".${didYouMean(key, Object.keys(known))}` };
    }
    const badKey = schema.propertyNames && check(key, schema.propertyNames, [...path, key]);
    const problem = badKey ?? (expected && check(inner, expected, [...path, key]));
    if (problem) return problem;
  }
  const missing = schema.required?.find((key) => !Object.hasOwn(value, key));
  return missing === undefined ? undefined : { path, message: `"${missing}" is missing.` };
}

/** A `oneOf` is decided either by the object's `kind`, or by which one of several keys it has. */
function checkChoice(value: Record<string, unknown>, { oneOf }: Schema, path: JsonPath): Problem | undefined {
  if (!oneOf) return undefined;
  const ofKind = oneOf.find(({ properties }) => properties && properties['kind']!.const === value['kind']);
  if (ofKind) return checkKeys(value, ofKind, path);
  const keys = oneOf.map(({ required }) => required![0]!);
  if (keys.filter((key) => Object.hasOwn(value, key)).length === 1) return undefined;
  return { path, message: `an entry needs exactly one of "${keys.join('" and "')}".` };
}

function dereference(schema: Schema): Schema {
  return schema.$ref ? REGISTRY_SCHEMA.definitions[schema.$ref.split('/').at(-1)!]! : schema;
}

function hasType(value: unknown, type: string): boolean {
  if (type === 'array') return Array.isArray(value);
  if (type === 'integer') return Number.isInteger(value);
  return type === 'object' ? isRecord(value) : typeof value === type;
}
