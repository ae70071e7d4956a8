import { ts } from 'ts-morph';
import { styleOf } from '../../edit/style.js';
import { applySplices, indentationAt, lineEndingAt } from '../../edit/text.js';
import type { Script } from '../../syntax/script.js';
import { collectionOf } from '../collection.js';
import { defineEdit } from '../edit.js';
import { type Locate, insertInto, removeFrom, replaceIn } from '../operations.js';
import { select } from '../positions.js';
import { reindent } from '../reindent.js';
import { reparse } from '../source.js';
import { findFunction } from '../targets.js';

/** Edits a function's statements. An arrow function with none gets a block, if the edit changes anything. */
function inBody(script: Script, functionId: string, edit: (script: Script, locate: Locate) => string): string {
  const fn = findFunction(script, functionId);
  const braced = ts.isArrowFunction(fn) && !ts.isBlock(fn.body) ? withBlock(script, fn) : script;
  const result = edit(braced, (current) => {
    const body = findFunction(current, functionId).body as ts.Block;
    return collectionOf('statements', body, body.statements);
  });
  return result === braced.text ? script.text : result;
}

function withBlock(script: Script, { body, equalsGreaterThanToken: arrow }: ts.ArrowFunction): Script {
  const { text, file } = script;
  const { indentation: unit, semicolon } = styleOf(file);
  const [ending, outer] = [lineEndingAt(text, arrow.end), indentationAt(text, arrow.end)];
  const gap = text.slice(arrow.end, body.getStart());
  const shift = gap.includes('\n') ? '' : unit;
  const value = reindent(file, { start: body.getStart(), end: body.end }, ending, (blanks) => shift + blanks);
  const lines = [gap.trim(), `return ${value}${semicolon}`].filter(Boolean).map((line) => ending + outer + unit + line);
  const block = ` {${lines.join('')}${ending}${outer}}`;
  return reparse(script, applySplices(text, [{ start: arrow.end, end: body.end, text: block }]))!;
}

export const insertInsideFunctionBlock = defineEdit(
  { needs: ['functionId', 'code'], takes: ['insert'] },
  (source, { functionId, code, insert }) =>
    inBody(source, functionId, (script, locate) => insertInto(script, locate, code, insert)),
);

export const removeInsideFunctionBlock = defineEdit(
  { needs: ['functionId'], takes: ['remove'] },
  (source, { functionId, remove }) =>
    inBody(source, functionId, (script, locate) => removeFrom(script, locate, (all) => select(all, remove))),
);

export const replaceInFunction = defineEdit(
  { needs: ['functionId', 'code'], takes: ['replace'] },
  (source, { functionId, code, replace }) =>
    inBody(source, functionId, (script, locate) => replaceIn(script, locate, code, (all) => select(all, replace))),
);
