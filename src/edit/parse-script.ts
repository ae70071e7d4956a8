import { ExpectedError } from '../errors.js';
import { type SyntaxProblem, findSyntaxProblem, parseCode } from '../syntax/parse.js';
import { type Script, registerScript } from '../syntax/script.js';
import { lineOf } from '../wording.js';
import { parseJson } from '../workspace/json-file.js';
import { isExecutableScript, isSourcePath } from '../workspace/sources.js';
import { parseYaml } from '../workspace/yaml-file.js';
import { embeddingOf } from './embedded/embedding.js';

/** Parses a source file's text outside any project. */
export function parseScript(path: string, text: string): Script {
  const embedding = embeddingOf(path, text);
  return registerScript({
    path,
    text,
    embedding,
    file: parseCode(path + (embedding?.ending ?? ''), embedding?.code ?? text),
  });
}

/** Why a source file's text does not parse. */
export function problemInSource(path: string, text: string): SyntaxProblem | undefined {
  const embedding = embeddingOf(path, text);
  try {
    return findSyntaxProblem(path + (embedding?.ending ?? ''), embedding?.code ?? text);
  } catch (error) {
    if (error instanceof RangeError) return TOO_DEEP;
    throw error;
  }
}

export const TOO_DEEP: SyntaxProblem = { offset: 0, message: 'It is nested too deeply.' };

/** `path:line: cause` if the text of a source, JSON or YAML file does not parse. */
export function describeSyntaxError(path: string, text: string): string | undefined {
  const problem = isSourcePath(path) || isExecutableScript(path, text) ? problemInSource(path, text) : undefined;
  if (problem) return `${path}:${lineOf(text, problem.offset)}: ${problem.message}`;
  try {
    if (/\.jsonc?$/.test(path)) parseJson(text, path);
    if (/\.ya?ml$/.test(path)) for (const document of text.split(/^---/m)) parseYaml(document, path);
    return undefined;
  } catch (error) {
    if (error instanceof ExpectedError) return error.message;
    throw error;
  }
}

/** As `describeSyntaxError`, for a change that leaves fewer of a template's expressions readable than there were. */
export function describeTemplateError(path: string, before: string | undefined, after: string): string | undefined {
  const [old, next] = [before === undefined ? undefined : embeddingOf(path, before), embeddingOf(path, after)];
  const isBroken = old && next && next.unread > old.unread && next.expressions.length < old.expressions.length;
  return isBroken ? `${path}: an expression of its template no longer parses.` : undefined;
}
