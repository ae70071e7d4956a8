import { createWrappedNode, ts } from 'ts-morph';
import { type Splice, applySplices } from '../edit/text.js';
import { ExpectedError } from '../errors.js';
import type { Script } from '../syntax/script.js';
import { type Collection, takesSemicolon } from './collection.js';
import { checkFit, insertionBounds } from './fit.js';
import { claimsOf, fingerprint, namesOf } from './identity.js';
import { insertionSplices, removalSplices, replacementSplice } from './layout.js';
import type { InsertPosition } from './options.js';
import { insertionIndex } from './positions.js';
import { type Snippet, badCode, parseSnippet } from './snippet.js';
import { reparse } from './source.js';

/** Finds an edit's list. It runs again on the result, to check it. */
export type Locate = (script: Script) => Collection;

/** Picks the elements to remove or replace. */
export type Choose = (elements: ts.Node[]) => ts.Node[];

/** Inserts those elements of `code` that the list does not have yet. */
export function insertInto(script: Script, locate: Locate, code: string, position?: InsertPosition): string {
  const collection = locate(script);
  const snippet = parseSnippet(script, code, collection.kind);
  if (position?.abortIfFound?.(createWrappedNode(collection.owner))) return script.text;
  const elements = newElements(collection, snippet);
  if (!elements) return script.text;
  const [least, most] = insertionBounds(collection, elements);
  const index = Math.max(least, Math.min(insertionIndex(collection.elements, position), most));
  checkFit(collection, collection.elements.toSpliced(index, 0, ...elements), elements, code);
  return settle(script, locate, code, collection.elements.length + elements.length, (isGuarded) => [
    ...(isGuarded ? semicolonAfter(script, collection, index - 1) : []),
    ...insertionSplices(script, collection, index, { snippet, elements, isGuarded }),
  ]);
}

export function removeFrom(script: Script, locate: Locate, choose: Choose): string {
  const collection = locate(script);
  return removeAt(
    script,
    locate,
    choose(collection.elements).map((node) => collection.elements.indexOf(node)),
  );
}

function removeAt(script: Script, locate: Locate, indices: number[]): string {
  if (indices.length === 0) return script.text;
  const collection = locate(script);
  const keptBefore = indices.map((index) => index - 1).filter((index) => !indices.includes(index));
  return settle(script, locate, undefined, collection.elements.length - indices.length, (isGuarded) => [
    ...(isGuarded ? keptBefore.flatMap((index) => semicolonAfter(script, collection, index)) : []),
    ...removalSplices(script, collection, indices),
  ]);
}

/** Puts `code` where the first chosen element is, and removes the others. */
export function replaceIn(script: Script, locate: Locate, code: string, choose: Choose): string {
  const whole = locate(script);
  const snippet = parseSnippet(script, code, whole.kind);
  const { elements } = snippet;
  const chosen = choose(whole.elements);
  const [index, ...others] = chosen.map((node) => whole.elements.indexOf(node));
  if (index === undefined) return script.text;
  checkFit(
    whole,
    whole.elements.filter((node) => !chosen.includes(node)).toSpliced(index, 0, ...elements),
    elements,
    code,
  );
  const rest = others.length > 0 ? reparse(script, removeAt(script, locate, others))! : script;
  const collection = locate(rest);
  return settle(rest, locate, code, collection.elements.length - 1 + elements.length, (isGuarded) => [
    ...(isGuarded ? semicolonAfter(rest, collection, index - 1) : []),
    replacementSplice(rest, collection, index, { snippet, elements, isGuarded }),
  ]);
}

/** Undefined if there is nothing to add. Statements count as one piece, since each may well be there by itself. */
function newElements({ kind, elements, list, owner }: Collection, snippet: Snippet): ts.Node[] | undefined {
  if (snippet.elements.length === 0) {
    const words = (text: string): string => `${text.replace(/\s+/g, ' ')} `;
    const comment = words(snippet.file.text.slice(snippet.range.start, snippet.range.end));
    return words(owner.getSourceFile().text.slice(list.start, list.end)).includes(comment) ? undefined : [];
  }
  const [prints, claims] = [elements.map(fingerprint), new Set(elements.flatMap(claimsOf))];
  const isClaimed = (node: ts.Node): boolean => claimsOf(node).some((claim) => claims.has(claim));
  if (kind === 'statements') {
    const wanted = snippet.elements.map(fingerprint);
    const isThere = prints.some((_, start) => wanted.every((print, index) => prints[start + index] === print));
    const isDeclared = (node: ts.Node): boolean =>
      namesOf(node).length > 0 && namesOf(node).every((name) => claims.has(name));
    return isThere || snippet.elements.every(isDeclared) ? undefined : snippet.elements;
  }
  const fresh = snippet.elements.filter((node) => !isClaimed(node) && !prints.includes(fingerprint(node)));
  return fresh.length > 0 ? fresh : undefined;
}

function semicolonAfter({ text }: Script, { kind, list, elements }: Collection, index: number): Splice[] {
  const [node, end] = [elements[index], list.items[index]?.end ?? 0];
  const isOpen = node && !list.commas && kind !== 'decorators' && takesSemicolon(node) && text[end - 1] !== ';';
  return isOpen ? [{ start: end, end, text: ';' }] : [];
}

/**
 * Applies an edit, and checks that the result parses and that the list has the elements it should. Where semicolons
 * are left out, neighbours can run into one another, so a second attempt guards them with some.
 */
function settle(
  script: Script,
  locate: Locate,
  code: string | undefined,
  count: number,
  splices: (isGuarded: boolean) => Splice[],
): string {
  for (const isGuarded of [false, true]) {
    const result = reparse(script, applySplices(script.text, splices(isGuarded)));
    if (result && locate(result).elements.length === count) return result.text;
  }
  if (code !== undefined) throw badCode(code, 'does not parse in its place.');
  throw new ExpectedError('The removal would leave code that does not parse.', 'Make this edit by hand.');
}
