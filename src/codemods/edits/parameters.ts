import { collectionOf } from '../collection.js';
import { defineEdit } from '../edit.js';
import { namesOf } from '../identity.js';
import { type Choose, type Locate, insertInto, removeFrom, replaceIn } from '../operations.js';
import type { Options, Selection } from '../options.js';
import { select } from '../positions.js';
import { findMethod, named } from '../targets.js';

export function parameters(options: Options<'classId' | 'methodId'>): Locate {
  return (script) => {
    const method = findMethod(script, options);
    return collectionOf('parameters', method, method.parameters);
  };
}

/** `paramId` is the anchor, and unlike `findElement` it matches a parameter's own name alone. */
function chosen(paramId: string | undefined, selection: Selection | undefined): Choose {
  return (all) => {
    if (paramId === undefined) return select(all, selection);
    return select(all, { relative: selection?.relative, index: all.indexOf(named(all, paramId, 'parameter')[0]!) });
  };
}

export const insertClassMethodParameter = defineEdit(
  { needs: ['classId', 'methodId', 'code'], takes: ['paramId', 'insert'] },
  (script, options) => {
    const { code, paramId, insert } = options;
    // `paramId` names the new parameter, or else one that is there to insert next to.
    const { elements } = parameters(options)(script);
    const anchor = elements.findIndex((node) => paramId !== undefined && namesOf(node).includes(paramId));
    const position = { ...insert, index: insert?.index ?? Math.max(anchor, 0) };
    return insertInto(script, parameters(options), code, position);
  },
);

export const removeClassMethodParams = defineEdit(
  { needs: ['classId', 'methodId'], takes: ['paramId', 'remove'] },
  (script, options) => removeFrom(script, parameters(options), chosen(options.paramId, options.remove)),
);

export const replaceClassMethodParams = defineEdit(
  { needs: ['classId', 'methodId', 'code'], takes: ['paramId', 'replace'] },
  (script, options) => replaceIn(script, parameters(options), options.code, chosen(options.paramId, options.replace)),
);
