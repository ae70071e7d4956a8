import { ts } from 'ts-morph';
import { collectionOf } from '../collection.js';
import { defineEdit } from '../edit.js';
import { findLiteral } from '../find-literal.js';
import { type Locate, insertInto, removeFrom, replaceIn } from '../operations.js';
import { select } from '../positions.js';

function array(varId: string): Locate {
  return (script) => {
    const literal = findLiteral(script, varId, 'array', ts.isArrayLiteralExpression);
    return collectionOf('array elements', literal, literal.elements);
  };
}

function object(varId: string): Locate {
  return (script) => {
    const literal = findLiteral(script, varId, 'object', ts.isObjectLiteralExpression);
    return collectionOf('object properties', literal, literal.properties);
  };
}

/** No property starts with a brace, so code in braces stands for the properties inside them. */
function properties(code: string): string {
  return /^\s*\{ ?([^]*\S[^]*)\}\s*,?\s*$/.exec(code)?.[1] ?? code;
}

export const insertIntoNamedArray = defineEdit({ needs: ['varId', 'code'], takes: ['insert'] }, (script, options) =>
  insertInto(script, array(options.varId), options.code, options.insert),
);

export const removeFromNamedArray = defineEdit({ needs: ['varId'], takes: ['remove'] }, (script, options) =>
  removeFrom(script, array(options.varId), (all) => select(all, options.remove)),
);

export const replaceInNamedArray = defineEdit({ needs: ['varId', 'code'], takes: ['replace'] }, (script, options) =>
  replaceIn(script, array(options.varId), options.code, (all) => select(all, options.replace)),
);

export const insertIntoNamedObject = defineEdit({ needs: ['varId', 'code'], takes: ['insert'] }, (script, options) =>
  insertInto(script, object(options.varId), properties(options.code), options.insert),
);

export const removeFromNamedObject = defineEdit({ needs: ['varId'], takes: ['remove'] }, (script, options) =>
  removeFrom(script, object(options.varId), (all) => select(all, options.remove)),
);

export const replaceInNamedObject = defineEdit({ needs: ['varId', 'code'], takes: ['replace'] }, (script, options) =>
  replaceIn(script, object(options.varId), properties(options.code), (all) => select(all, options.replace)),
);
