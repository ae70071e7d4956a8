import { ts } from 'ts-morph';

export interface SyntaxProblem {
  offset: number;
  message: string;
}

/** The first syntax error that the parser met in a file. */
export function syntaxProblemOf(file: ts.SourceFile): SyntaxProblem | undefined {
  // The public way to these diagnostics is through a program, which would load every import.
  const [first] = (file as unknown as { parseDiagnostics: ts.DiagnosticWithLocation[] }).parseDiagnostics.filter(
    ({ code }) => !SLOPPY_MODE.has(code),
  );
  return first && { offset: first.start, message: ts.flattenDiagnosticMessageText(first.messageText, ' ') };
}

/** Octal literals and escapes such as `0755` and `'\033'`, which Node accepts in CommonJS. */
const SLOPPY_MODE = new Set([1121, 1487, 1488, 1489]);

/** Parses code outside any project. `fileName` decides the dialect. */
export function parseCode(fileName: string, code: string): ts.SourceFile {
  return withParents(ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest));
}

/** The parser's own way to set parents takes twice as long. */
function withParents(file: ts.SourceFile): ts.SourceFile {
  const stack: ts.Node[] = [file];
  let parent: (ts.Node & { jsDoc?: ts.Node[] }) | undefined;
  const adopt = (child: ts.Node): void => {
    (child as { parent?: ts.Node }).parent = parent;
    stack.push(child);
  };
  while ((parent = stack.pop())) {
    ts.forEachChild(parent, adopt);
    parent.jsDoc?.forEach(adopt);
  }
  return file;
}

/** The first syntax error in some code, by the quickest parse there is. */
export function findSyntaxProblem(fileName: string, code: string): SyntaxProblem | undefined {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  return syntaxProblemOf(ts.createSourceFile(fileName, code, options));
}
