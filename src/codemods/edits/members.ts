import { ts } from 'ts-morph';
import { collectionOf } from '../collection.js';
import { defineEdit } from '../edit.js';
import { type Choose, type Locate, insertInto, removeFrom, replaceIn } from '../operations.js';
import type { InsertPosition } from '../options.js';
import { findClass, isMethod, namedMembers } from '../targets.js';

function members(classId: string): Locate {
  return (script) => {
    const owner = findClass(script, classId);
    return collectionOf('class members', owner, owner.members);
  };
}

function method(methodId: string): Choose {
  return (all) => namedMembers(all.filter(isMethod), methodId, 'method');
}

function property(propertyId: string): Choose {
  return (all) => namedMembers(all.filter(ts.isPropertyDeclaration), propertyId, 'property');
}

/** The position, with an index for the case that it names none. */
function orAt(position: InsertPosition | undefined, index: InsertPosition['index']): InsertPosition {
  return { ...position, index: position?.index ?? index };
}

export const insertClassMethod = defineEdit(
  { needs: ['classId', 'code'], takes: ['methodId', 'insertPos', 'insert'] },
  (script, { classId, code, insertPos, insert }) => {
    const first = members(classId)(script).elements.findIndex(ts.isMethodDeclaration);
    return insertInto(script, members(classId), code, orAt(insert, insertPos ?? (first < 0 ? 'end' : first)));
  },
);

export const removeClassMethod = defineEdit({ needs: ['classId', 'methodId'] }, (script, options) =>
  removeFrom(script, members(options.classId), method(options.methodId)),
);

export const replaceClassMethod = defineEdit({ needs: ['classId', 'methodId', 'code'] }, (script, options) =>
  replaceIn(script, members(options.classId), options.code, method(options.methodId)),
);

export const insertClassProperty = defineEdit(
  { needs: ['classId', 'code'], takes: ['propertyId', 'insertPos', 'insert'] },
  (script, { classId, code, insertPos, insert }) => insertInto(script, members(classId), code, orAt(insert, insertPos)),
);

export const removeClassProperty = defineEdit({ needs: ['classId', 'propertyId'] }, (script, options) =>
  removeFrom(script, members(options.classId), property(options.propertyId)),
);

export const replaceClassProperty = defineEdit({ needs: ['classId', 'propertyId', 'code'] }, (script, options) =>
  replaceIn(script, members(options.classId), options.code, property(options.propertyId)),
);
