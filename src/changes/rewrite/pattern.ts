import type { ts as TS } from 'ts-morph';
import { remember } from '../../collections.js';
import { loadCompiler } from '../../installation.js';
import { type RewriteRule, listOf } from '../change.js';

/** Code with holes. It is parsed while a registry is read, so nothing here loads the compiler before it is needed. */
export interface Pattern {
  root: TS.Node;
  sort: 'expression' | 'statement' | 'type';
  /** Its holes, in the order of its text. */
  holes: TS.Node[];
  /** The names that it neither declares nor has as holes. */
  free: TS.Identifier[];
  /** The names that it declares. */
  declared: string[];
}

const WRAPPERS = { expression: ['(', '\n)'], statement: ['', ''], type: ['let _: ', ''] } as const;
const patterns = new Map<string, Pattern | string>();

/** A pattern, or why the text is none. It is a type if it starts with `type:`, or stands for one that does. */
export function parsePattern(written: string, isType = false): Pattern | string {
  return remember(patterns, `${isType} ${written}`, () => {
    const ts = loadCompiler();
    const text = written.replace(/^\s*(type:)?\s*|[\s;]*$/g, '');
    const sorts = isType || /^\s*type:/.test(written) ? (['type'] as const) : (['expression', 'statement'] as const);
    const problems: string[] = [];
    for (const sort of sorts) {
      const [before, after] = WRAPPERS[sort];
      const file = ts.createSourceFile(
        'pattern.tsx',
        `${before}${text}${after};export {}`,
        ts.ScriptTarget.Latest,
        true,
      );
      const [problem] = (file as unknown as { parseDiagnostics: TS.Diagnostic[] }).parseDiagnostics;
      const { expression, declarationList } = file.statements[0] as Partial<
        TS.ExpressionStatement & Pick<TS.VariableStatement, 'declarationList'>
      >;
      const root = {
        expression: (expression as TS.ParenthesizedExpression | undefined)?.expression,
        statement: file.statements[0],
        type: declarationList?.declarations[0]?.type,
      }[sort];
      if (!problem && root && root.end >= before.length + text.length) return describe(root, sort);
      problems.push(
        problem ? ts.flattenDiagnosticMessageText(problem.messageText, ' ') : 'It must be one piece of code.',
      );
    }
    return problems[0]!;
  });
}

function describe(root: TS.Node, sort: Pattern['sort']): Pattern {
  const ts = loadCompiler();
  const pattern: Pattern = { root, sort, holes: [], free: [], declared: [] };
  const visit = (node: TS.Node): void => {
    if (holeName(node)) return void pattern.holes.push(node);
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    const { parent } = node;
    const roles = parent as Partial<Record<'name' | 'propertyName' | 'right' | 'tagName', TS.Node>>;
    const isDeclared = ts.isParameter(parent) || ts.isVariableDeclaration(parent) || ts.isBindingElement(parent);
    const isKey = (roles.name === node && !ts.isShorthandPropertyAssignment(parent)) || roles.propertyName === node;
    const isTag = roles.tagName === node && (/^[a-z]/.test(node.text) || ts.isJsxClosingElement(parent));
    if (isDeclared && roles.name === node) pattern.declared.push(node.text);
    else if (!isKey && !isTag && !(ts.isQualifiedName(parent) && parent.right === node)) pattern.free.push(node);
  };
  visit(root);
  return { ...pattern, free: pattern.free.filter(({ text }) => !pattern.declared.includes(text)) };
}

/** `$x` or `$$x`, if a node of a pattern is nothing but that hole. */
export function holeName(node: TS.Node): string | undefined {
  const text = node.end - node.pos < 60 ? node.getText().trim() : '';
  const ts = loadCompiler();
  const isOnlyProp = ts.isShorthandPropertyAssignment(node) || ts.isJsxAttribute(node) || ts.isParameter(node);
  const isList = ts.isJsxAttributes(node) || ts.isExpressionStatement(node);
  return /^\$\$?\w+$/.test(text) && !isList && (!isOnlyProp || text.startsWith('$$')) ? text : undefined;
}

export function isRest(node: TS.Node): boolean {
  return holeName(node)?.startsWith('$$') === true;
}

const GLOBALS = new Set(
  `AbortController AbortSignal Array ArrayBuffer Awaited BigInt Blob Boolean Buffer Date Error Exclude Extract FormData
  Function Headers Infinity InstanceType Intl JSON Map Math NaN NonNullable Number Object Omit Parameters Partial Pick
  Promise RangeError Readonly Record Reflect RegExp Request Required Response ReturnType Set String Symbol TextDecoder
  TextEncoder TypeError URL URLSearchParams Uint8Array WeakMap WeakSet __dirname __filename clearInterval clearTimeout
  console const crypto decodeURIComponent document encodeURIComponent fetch globalThis isNaN navigator parseFloat parseInt
  process queueMicrotask require setInterval setTimeout structuredClone undefined window`.split(/\s+/),
);

/** Whether a free name is the language's or the platform's. `imports` can claim such a name for a module. */
export function isGlobal(name: string, { imports = {} }: Pick<RewriteRule, 'imports'>): boolean {
  return GLOBALS.has(name) && !Object.hasOwn(imports, name);
}

/** A place in a pattern that the tracer can find. */
export interface Anchor {
  /** The export, with the members that are read straight off it; or a hole with `of`. */
  base: TS.Node;
  /** The last member or call on the way up from there. */
  top: TS.Node;
  /** The paths that lead to `base`, and those that lead to `top`. */
  basePaths: string[];
  paths: string[];
  /** Set if it is an export of this module and not of the change's. */
  module?: string;
}

/** The anchors of a pattern. The first is the best one to start from. */
export function anchorsOf({ holes, free }: Pattern, rule: Pick<RewriteRule, 'where' | 'imports'>): Anchor[] {
  const exported = free.filter(({ text }) => !isGlobal(text, rule));
  const anchors = [
    ...exported.map((name) => ({ ...climb(name, [name.text], true), module: rule.imports?.[name.text] })),
    ...holes.flatMap((hole) => {
      const of = listOf(rule.where?.[holeName(hole)!]?.of);
      return of.length > 0 ? climb(hole, of, false) : [];
    }),
  ];
  const rank = ({ base, top, module }: Anchor): number => (module ? 2 : holeName(base) && base === top ? 1 : 0);
  return anchors.sort((a, b) => rank(a) - rank(b) || a.base.pos - b.base.pos);
}

function climb(start: TS.Node, of: string[], isExport: boolean): Anchor {
  const ts = loadCompiler();
  let [node, base, top] = [start, start, start];
  let [steps, baseSteps, topSteps] = ['', '', ''];
  for (let { parent } = node; ; node = parent, parent = node.parent) {
    const [owner, name] = ts.isQualifiedName(parent)
      ? [parent.left, parent.right]
      : ts.isPropertyAccessExpression(parent)
        ? [parent.expression, parent.name]
        : [];
    if (owner === node) steps += `.${holeName(name!) ? '*' : name!.text}`;
    else if ((ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression === node) steps += '()';
    else break;
    if (isExport && !/[(*]/.test(steps)) [base, baseSteps] = [parent, steps];
    [top, topSteps] = [parent, steps];
  }
  return { base, top, basePaths: of.map((path) => path + baseSteps), paths: of.map((path) => path + topSteps) };
}
