import * as statements from './edits/import-statements.js';
import * as imports from './edits/imports.js';
import * as literals from './edits/literals.js';
import * as functions from './edits/functions.js';
import * as members from './edits/members.js';
import * as decorators from './edits/decorators.js';
import * as parameters from './edits/parameters.js';
import { formsOf } from './forms.js';
import { transform } from './transform.js';

export const [appendAfterImportsInSource, appendAfterImportsInFile, appendAfterImportsInTree] = formsOf(
  statements.appendAfterImports,
);
export const [removeImportInSource, removeImportInFile, removeImportInTree] = formsOf(statements.removeImport);

export const [insertImportInSource, insertImportInFile, insertImportInTree] = formsOf(imports.insertImport);
export const [removeImportIdInSource, removeImportIdInFile, removeImportIdInTree] = formsOf(imports.removeImportId);
export const [replaceImportIdsInSource, replaceImportIdsInFile, replaceImportIdsInTree] = formsOf(
  imports.replaceImportIds,
);

export const [insertIntoNamedArrayInSource, insertIntoNamedArrayInFile, insertIntoNamedArrayInTree] = formsOf(
  literals.insertIntoNamedArray,
);
export const [removeFromNamedArrayInSource, removeFromNamedArrayInFile, removeFromNamedArrayInTree] = formsOf(
  literals.removeFromNamedArray,
);
export const [replaceInNamedArrayInSource, replaceInNamedArrayInFile, replaceInNamedArrayInTree] = formsOf(
  literals.replaceInNamedArray,
);
export const [insertIntoNamedObjectInSource, insertIntoNamedObjectInFile, insertIntoNamedObjectInTree] = formsOf(
  literals.insertIntoNamedObject,
);
export const [removeFromNamedObjectInSource, removeFromNamedObjectInFile, removeFromNamedObjectInTree] = formsOf(
  literals.removeFromNamedObject,
);
export const [replaceInNamedObjectInSource, replaceInNamedObjectInFile, replaceInNamedObjectInTree] = formsOf(
  literals.replaceInNamedObject,
);

export const [insertInsideFunctionBlockInSource, insertInsideFunctionBlockInFile, insertInsideFunctionBlockInTree] =
  formsOf(functions.insertInsideFunctionBlock);
export const [removeInsideFunctionBlockInSource, removeInsideFunctionBlockInFile, removeInsideFunctionBlockInTree] =
  formsOf(functions.removeInsideFunctionBlock);
export const [replaceInFunctionInSource, replaceInFunctionInFile, replaceInFunctionInTree] = formsOf(
  functions.replaceInFunction,
);

export const [insertClassMethodInSource, insertClassMethodInFile, insertClassMethodInTree] = formsOf(
  members.insertClassMethod,
);
export const [removeClassMethodInSource, removeClassMethodInFile, removeClassMethodInTree] = formsOf(
  members.removeClassMethod,
);
export const [replaceClassMethodInSource, replaceClassMethodInFile, replaceClassMethodInTree] = formsOf(
  members.replaceClassMethod,
);
export const [insertClassPropertyInSource, insertClassPropertyInFile, insertClassPropertyInTree] = formsOf(
  members.insertClassProperty,
);
export const [removeClassPropertyInSource, removeClassPropertyInFile, removeClassPropertyInTree] = formsOf(
  members.removeClassProperty,
);
export const [replaceClassPropertyInSource, replaceClassPropertyInFile, replaceClassPropertyInTree] = formsOf(
  members.replaceClassProperty,
);

export const [insertClassDecoratorInSource, insertClassDecoratorInFile, insertClassDecoratorInTree] = formsOf(
  decorators.insertClassDecorator,
);
export const [removeClassDecoratorInSource, removeClassDecoratorInFile, removeClassDecoratorInTree] = formsOf(
  decorators.removeClassDecorator,
);
export const [replaceClassDecoratorInSource, replaceClassDecoratorInFile, replaceClassDecoratorInTree] = formsOf(
  decorators.replaceClassDecorator,
);
export const [insertClassMethodDecoratorInSource, insertClassMethodDecoratorInFile, insertClassMethodDecoratorInTree] =
  formsOf(decorators.insertClassMethodDecorator);
export const [removeClassMethodDecoratorInSource, removeClassMethodDecoratorInFile, removeClassMethodDecoratorInTree] =
  formsOf(decorators.removeClassMethodDecorator);
export const [
  replaceClassMethodDecoratorInSource,
  replaceClassMethodDecoratorInFile,
  replaceClassMethodDecoratorInTree,
] = formsOf(decorators.replaceClassMethodDecorator);
export const [
  insertClassMethodParamDecoratorInSource,
  insertClassMethodParamDecoratorInFile,
  insertClassMethodParamDecoratorInTree,
] = formsOf(decorators.insertClassMethodParamDecorator);
export const [
  removeClassMethodParamDecoratorInSource,
  removeClassMethodParamDecoratorInFile,
  removeClassMethodParamDecoratorInTree,
] = formsOf(decorators.removeClassMethodParamDecorator);
export const [
  replaceClassMethodParamDecoratorInSource,
  replaceClassMethodParamDecoratorInFile,
  replaceClassMethodParamDecoratorInTree,
] = formsOf(decorators.replaceClassMethodParamDecorator);

export const [insertClassMethodParameterInSource, insertClassMethodParameterInFile, insertClassMethodParameterInTree] =
  formsOf(parameters.insertClassMethodParameter);
export const [removeClassMethodParamsInSource, removeClassMethodParamsInFile, removeClassMethodParamsInTree] = formsOf(
  parameters.removeClassMethodParams,
);
export const [replaceClassMethodParamsInSource, replaceClassMethodParamsInFile, replaceClassMethodParamsInTree] =
  formsOf(parameters.replaceClassMethodParams);

export const [transformInSource, transformInFile, transformInTree] = formsOf(transform);
