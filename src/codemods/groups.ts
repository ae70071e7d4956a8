import type { TextEdit } from './edit.js';
import * as decorators from './edits/decorators.js';
import * as functions from './edits/functions.js';
import { appendAfterImports, removeImport } from './edits/import-statements.js';
import { insertImport, removeImportId, replaceImportIds } from './edits/imports.js';
import * as literals from './edits/literals.js';
import * as members from './edits/members.js';
import * as parameters from './edits/parameters.js';
import type { Options } from './options.js';

/** A whole statement is appended; a name joins its module's import. */
const insertAnyImport: TextEdit<Options<'importFileRef' | 'code', 'importId' | 'insert'>> = (source, options) => {
  const isName = (options.importFileRef ?? options.importId) !== undefined && !/^\s*import\b/m.test(options.code ?? '');
  return (isName ? insertImport : appendAfterImports)(source, options);
};

/** With a name or a position, no more than that is removed. */
const removeAnyImport: TextEdit<Options<'importFileRef', 'importId' | 'remove'>> = (source, options) =>
  ((options.importId ?? options.remove) === undefined ? removeImport : removeImportId)(source, options);

/** The edit behind each method of each group. */
export const GROUPS = {
  insert: {
    import: insertAnyImport,
    imports: insertAnyImport,
    importId: insertImport,
    inArray: literals.insertIntoNamedArray,
    inNamedArray: literals.insertIntoNamedArray,
    inObject: literals.insertIntoNamedObject,
    inNamedObject: literals.insertIntoNamedObject,
    inFunction: functions.insertInsideFunctionBlock,
    classDecorator: decorators.insertClassDecorator,
    classMethod: members.insertClassMethod,
    classProperty: members.insertClassProperty,
    classMethodDecorator: decorators.insertClassMethodDecorator,
    classMethodParams: parameters.insertClassMethodParameter,
    classMethodParamDecorator: decorators.insertClassMethodParamDecorator,
  },
  remove: {
    import: removeAnyImport,
    imports: removeAnyImport,
    importId: removeImportId,
    inArray: literals.removeFromNamedArray,
    inNamedArray: literals.removeFromNamedArray,
    fromArray: literals.removeFromNamedArray,
    fromNamedArray: literals.removeFromNamedArray,
    inObject: literals.removeFromNamedObject,
    inNamedObject: literals.removeFromNamedObject,
    fromObject: literals.removeFromNamedObject,
    fromNamedObject: literals.removeFromNamedObject,
    inFunction: functions.removeInsideFunctionBlock,
    fromFunction: functions.removeInsideFunctionBlock,
    classDecorator: decorators.removeClassDecorator,
    classMethod: members.removeClassMethod,
    classProperty: members.removeClassProperty,
    classMethodDecorator: decorators.removeClassMethodDecorator,
    classMethodParams: parameters.removeClassMethodParams,
    classMethodParamDecorator: decorators.removeClassMethodParamDecorator,
  },
  replace: {
    import: replaceImportIds,
    imports: replaceImportIds,
    importId: replaceImportIds,
    inArray: literals.replaceInNamedArray,
    inNamedArray: literals.replaceInNamedArray,
    inObject: literals.replaceInNamedObject,
    inNamedObject: literals.replaceInNamedObject,
    inFunction: functions.replaceInFunction,
    classDecorator: decorators.replaceClassDecorator,
    classMethod: members.replaceClassMethod,
    classProperty: members.replaceClassProperty,
    classMethodDecorator: decorators.replaceClassMethodDecorator,
    classMethodParams: parameters.replaceClassMethodParams,
    classMethodParamDecorator: decorators.replaceClassMethodParamDecorator,
  },
};

export type GroupName = keyof typeof GROUPS;
export type MethodName<Name extends GroupName> = keyof (typeof GROUPS)[Name];

/** A method's options. Each may come from the defaults instead. */
export type MethodOptions<Name extends GroupName, Method extends MethodName<Name>> =
  (typeof GROUPS)[Name][Method] extends TextEdit<infer Given> ? Partial<Given> : never;
