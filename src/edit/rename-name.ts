import { ts } from 'ts-morph';
import { isIdentifierName } from '../syntax/nodes.js';
import { rangeOf } from '../syntax/script.js';
import type { FileEdits } from './file-edits.js';
import { specifierText } from './imports.js';
import { propertyKey, quoteAt, stringLiteral } from './style.js';

/** Respells a key, member, attribute or imported name. Every local name stays as it is, by an alias if need be. */
export function renameKey(edits: FileEdits, name: ts.Node, to: string): void {
  const { parent } = name;
  const { file, text } = edits.script;
  if (ts.isStringLiteralLike(name)) return edits.replace(rangeOf(name), stringLiteral(to, text[name.end - 1]!));
  if (ts.isJsxAttribute(parent)) return edits.replace(rangeOf(name), to);
  if (ts.isPropertyAccessExpression(parent) && !isIdentifierName(to)) {
    const start = parent.questionDotToken ? name.getStart() : parent.expression.end;
    return edits.replace({ start, end: name.end }, `[${stringLiteral(to, quoteAt(edits.script, name.end))}]`);
  }
  const key = propertyKey(to, file);
  // An insertion leaves the name itself free to be edited as a reference.
  if (ts.isShorthandPropertyAssignment(parent)) return edits.replace(rangeOf(parent), [`${key}: `, parent]);
  if (!ts.isBindingElement(parent) && !ts.isImportOrExportSpecifier(parent)) return edits.replace(rangeOf(name), key);
  if (!parent.propertyName) {
    return edits.replace(
      rangeOf(name),
      specifierText({ name: key, local: name.getText() }, ts.isBindingElement(parent)),
    );
  }
  edits.replace({ start: name.getStart(), end: parent.name.getText() === to ? parent.name.end : name.end }, key);
}

/** Makes a reference use another local name. The key of a shorthand and the name of an export stay as they are. */
export function renameReference(edits: FileEdits, reference: ts.Identifier, to: string): void {
  const { parent, text } = reference;
  if (ts.isShorthandPropertyAssignment(parent) && parent.name === reference) {
    return edits.replace(rangeOf(reference), `${text}: ${to}`);
  }
  if (ts.isExportSpecifier(parent)) return renameKey(edits, reference, to);
  edits.replace(rangeOf(reference), to);
}
