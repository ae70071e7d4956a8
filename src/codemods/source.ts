import { parseScript } from '../edit/parse-script.js';
import { ExpectedError } from '../errors.js';
import { syntaxProblemOf } from '../syntax/parse.js';
import type { Script } from '../syntax/script.js';
import { lineOf } from '../wording.js';
import { isSourcePath } from '../workspace/sources.js';

/** The paths that stand for a text with no file, which is TypeScript or else TSX. */
const UNNAMED = ['<source>.ts', '<source>.tsx'];

/** The dialects that the text of a path may be in, as paths. */
export function dialectsOf(path: string | undefined): string[] {
  return path === undefined || UNNAMED.includes(path) || !isSourcePath(path) ? UNNAMED : [path];
}

/** Parses a text in the first dialect that accepts it, or else in the one that gets furthest. */
function parseInAny(dialects: string[], text: string): Script {
  const failed: Script[] = [];
  for (const path of dialects) {
    const script = parseScript(path, text);
    if (!syntaxProblemOf(script.file)) return script;
    failed.push(script);
  }
  return failed.sort((a, b) => syntaxProblemOf(b.file)!.offset - syntaxProblemOf(a.file)!.offset)[0]!;
}

/** Parses the text to edit, which must have no syntax error. */
export function parseSource(text: string, path?: string): Script {
  const script = parseInAny(dialectsOf(path), text);
  const problem = syntaxProblemOf(script.file);
  if (!problem) return script;
  throw new ExpectedError(
    `The source does not parse at line ${lineOf(text, problem.offset)}: ${problem.message}`,
    'Mend it and run again.',
  );
}

/** The script after an edit, or undefined if the edit broke it. */
export function reparse({ path }: Script, text: string): Script | undefined {
  const script = parseInAny(dialectsOf(path), text);
  return syntaxProblemOf(script.file) ? undefined : script;
}

/** What an edit names is not in the file. That is an error under `strict`, and otherwise changes nothing. */
export class MissingTarget extends ExpectedError {
  constructor(what: string, suggestion = '') {
    super(`There is no ${what}.${suggestion}`, 'Check the name, or leave strict out to change nothing.');
  }
}
