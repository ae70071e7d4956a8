import type { JsonPath } from '../workspace/json-file.js';

/** The part of JSON Schema that the registry's schema uses. */
export interface Schema {
  $ref?: string;
  /** Completes "must be …" in an error. */
  title?: string;
  description?: string;
  type?: string;
  enum?: unknown[];
  const?: unknown;
  pattern?: string;
  minimum?: number;
  minItems?: number;
  maxItems?: number;
  items?: Schema;
  required?: string[];
  propertyNames?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: false | Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
}

/** A mistake in a registry. */
export interface Problem {
  path: JsonPath;
  message: string;
}

export const BOOLEAN: Schema = { title: 'true or false', type: 'boolean' };

export function ref(name: keyof typeof DEFINITIONS | 'entry' | 'changes' | 'change', description?: string): Schema {
  return { $ref: `#/definitions/${name}`, description };
}

export function list(title: string, items: Schema): Schema {
  return { title, type: 'array', items };
}

export function oneOrMore(title: string, item: Schema): Schema {
  return {
    title: `${title}, or a list of them`,
    anyOf: [item, { ...list('a list that is not empty', item), minItems: 1 }],
  };
}

export function map(title: string, values: Schema, keys?: Schema): Schema {
  return { title, type: 'object', propertyNames: keys, additionalProperties: values };
}

export function record(title: string, properties: Record<string, Schema>, required?: string[]): Schema {
  return { title, type: 'object', properties, required, additionalProperties: false };
}

export function matching(title: string, pattern: RegExp): Schema {
  return { title, type: 'string', pattern: pattern.source };
}

const TEXT = matching('a string that is not empty', /\S/);
const MODULE = matching('a module specifier', /^[^\s'"`\\]+$/);
const NAME = matching('an identifier', /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u);
const PATH = matching(
  'a path from an export, such as Client().fetch',
  /^[^\s.()](?:[^\s.()]|\(\)(?![\w$])|(?<=:arg|:param)\((?:-?\d+|\*)\)|\.(?=[^\s.()]))*$/,
);

export const DEFINITIONS = {
  text: TEXT,
  texts: list('a list of strings', TEXT),
  package: matching('a package name', /^(@[\w.~-]+\/)?[\w~][\w.~-]*$/),
  module: MODULE,
  name: NAME,
  attribute: matching('an attribute name', /^[$_\p{ID_Start}][$:\p{ID_Continue}-]*$/u),
  path: PATH,
  paths: oneOrMore(PATH.title!, PATH),
  imports: map('an object that maps names to modules', MODULE, NAME),
};

/** The fields of `SearchFields`. */
export const SEARCH_FIELDS: Record<string, Schema> = {
  module: oneOrMore(MODULE.title!, MODULE),
  interop: BOOLEAN,
  escapes: { enum: ['always', 'mentioned', 'never'] },
  subpaths: BOOLEAN,
  namespace: NAME,
  global: BOOLEAN,
};
