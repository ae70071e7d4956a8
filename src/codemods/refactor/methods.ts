import { type Block, type SourceFile, ts } from 'ts-morph';
import { type Splice, endAfterComments } from '../../edit/text.js';
import { isWritten } from '../../syntax/nodes.js';
import { referencesTo } from '../../syntax/references.js';
import { declaredIn } from '../../syntax/scopes.js';
import { type Range, scriptOf } from '../../syntax/script.js';
import { descendants } from '../../syntax/search.js';
import { collectionOf } from '../collection.js';
import { isDirective } from '../fit.js';
import { type FreshName, freshNames } from '../naming/fresh-names.js';
import { actionWords } from '../naming/words.js';
import { ownNode } from '../nodes.js';
import { exitOf, throws } from './branches.js';
import { isMovable, isWithin } from './movable.js';
import { refactored } from './rewrite.js';
import { Writer } from './writer.js';

/** Statements with no blank line between them. */
interface Run extends Range {
  statements: ts.Statement[];
}

function runsOf(block: ts.Block): Run[] {
  const { text } = block.getSourceFile();
  const { elements, list } = collectionOf('statements', block, block.statements);
  const runs: Run[] = [];
  for (const [index, node] of elements.entries()) {
    if (runs.length === 0 && isDirective(node)) continue;
    const [item, run] = [list.items[index]!, runs.at(-1)];
    const gap = run && text.slice(run.end, item.start).replace(/\/\*[^]*?\*\//g, '_');
    const end = endAfterComments(text, item.end) ?? item.end;
    if (run && !/\n\s*\n/.test(gap!)) Object.assign(run, { end }).statements.push(node as ts.Statement);
    else runs.push({ start: item.start, end, statements: [node as ts.Statement] });
  }
  return runs;
}

/** The variables that a run declares for later code, or undefined if a function could not hand them back. */
function resultsOf(block: ts.Block, run: Run): string[] | undefined {
  const declared = [...declaredIn(block).values()].flat().filter(({ name }) => isWithin(name, run.statements));
  const results: string[] = [];
  for (const { name } of declared) {
    const uses = referencesTo(name);
    const outside = uses.filter((use) => !isWithin(use, run.statements));
    if (declaredIn(block).get(name.text)!.length > 1) return undefined;
    if (outside.length === 0) continue;
    const isVariable = ts.isVariableDeclaration(name.parent) || ts.isBindingElement(name.parent);
    // A use further up, or in a hoisted function, may run before the new function has returned.
    const isEarly = (use: ts.Node): boolean =>
      use.pos < run.start || block.statements.some((node) => ts.isFunctionDeclaration(node) && isWithin(use, [node]));
    if (!isVariable || uses.some(isWritten) || outside.some(isEarly)) return undefined;
    results.push(name.text);
  }
  return results;
}

function extractRun(block: ts.Block, run: Run, fresh: FreshName): Splice | undefined {
  const { statements } = run;
  const exit = exitOf(statements);
  const words = actionWords(statements);
  const results = resultsOf(block, run);
  // `using` ties a value to the end of its block.
  const isUsing = (node: ts.Node): boolean =>
    ts.isVariableStatement(node) && !!(node.declarationList.flags & ts.NodeFlags.Using);
  const isEarlyExit = throws(statements) || (exit && (exit !== block.statements.at(-1) || results?.length));
  if (!results || words.length === 0 || isEarlyExit || statements.some(isUsing) || !isMovable(statements, exit))
    return undefined;

  const script = scriptOf(block);
  const writer = new Writer(script, run);
  const name = fresh(words, 'run');
  const result = results.length > 1 ? `{ ${results.join(', ')} }` : results[0];
  writer.line(0, `function ${name}() {`);
  writer.line(1, writer.moved({ start: statements[0]!.getStart(), end: run.end }, 1));
  if (result) writer.line(1, `return ${result}${writer.semicolon}`);
  writer.line(0, '}');
  writer.line(0, `${exit ? 'return ' : result ? `const ${result} = ` : ''}${name}()${writer.lastSemicolon}`);
  return { start: run.start, end: run.end, text: writer.toString() };
}

/**
 * Turns each run of statements between blank lines into a function and its call, where that keeps its behaviour. Gives
 * the file's new text.
 * @experimental
 */
export function extractMethods(_file: SourceFile, block: Block): string {
  const node = ownNode(block, 'a block', ts.isBlock);
  const script = scriptOf(node);
  // Code given to `eval` can use any of the block's variables unseen.
  if (descendants(node, ts.isIdentifier).some(({ text }) => text === 'eval')) return script.text;
  const fresh = freshNames(script);
  return refactored(
    script,
    runsOf(node).map((run) => extractRun(node, run, fresh)),
  ).text;
}
