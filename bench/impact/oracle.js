// What the compiler rejects after an upgrade. It shares no code with depmigrate.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import glob from 'fast-glob';
import ts from 'typescript';

export const OPTIONS = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.ReactJSX,
  strict: true,
  noImplicitAny: false,
  skipLibCheck: true,
  noEmit: true,
  types: [],
};

/** A missing module, export, member, option or prop. */
const NAME_CODES = [1192, 2305, 2307, 2339, 2353, 2459, 2460, 2551, 2561, 2613, 2614, 2693, 2694, 2724, 2749];
const UNKNOWN_KEY = /Property '[^']+' does not exist on type 'Intrinsic|may only specify known properties/;

/** Compiles a project with its packages taken from `home`.  */
export function compile(project, home, { package: name, folder = 'src' }) {
  const config = join(project, folder, 'tsconfig.json');
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const { paths, baseUrl, pathsBasePath } =
    (existsSync(config) && ts.getParsedCommandLineOfConfigFile(config, {}, host).options) || {};
  const options = { ...OPTIONS, paths, baseUrl, pathsBasePath, typeRoots: [join(home, 'node_modules/@types')] };
  const roots = glob.sync('**/*.{ts,tsx}', { cwd: join(project, folder), absolute: true, ignore: ['**/node_modules'] });
  const cache = ts.createModuleResolutionCache(project, (path) => path, options);
  const resolve = (text, from) => ts.resolveModuleName(text, from, options, ts.sys, cache).resolvedModule;
  const program = ts.createProgram(roots, options, {
    ...ts.createCompilerHost(options, true),
    resolveModuleNameLiterals: (literals, file) =>
      literals.map(({ text }) => {
        const isOwn = text.startsWith('.') || file.includes('/node_modules/');
        const fromHome = isOwn ? undefined : resolve(text, join(home, 'index.ts'));
        return {
          resolvedModule: fromHome ?? (`${text}/`.startsWith(`${name}/`) && !isOwn ? undefined : resolve(text, file)),
        };
      }),
  });
  const files = roots.map((root) => program.getSourceFile(root));
  const errors = files.flatMap((file) =>
    program.getSemanticDiagnostics(file).map(({ start, length, code, messageText }) => {
      const message = ts.flattenDiagnosticMessageText(messageText, ' ');
      const lineAt = (offset) => file.getLineAndCharacterOfPosition(offset).line + 1;
      const overloads = code === 2769 ? message.split(/Overload \d+ of/).slice(1) : [];
      const isName =
        NAME_CODES.includes(code) ||
        (overloads.length > 0 ? overloads : [message]).every((text) => UNKNOWN_KEY.test(text));
      // An error about a call or an element stands for all its lines.
      const around = ts.findAncestor(
        ts.getTokenAtPosition(file, start),
        (node) => ts.isCallLikeExpression(node) || ts.isStatement(node),
      );
      const isWide =
        around && (!ts.isStatement(around) || code === 2307) && (!NAME_CODES.includes(code) || code === 2307);
      const span = isWide ? [lineAt(around.getStart()), lineAt(around.end)] : [lineAt(start), lineAt(start + length)];
      const whole = around ? [lineAt(around.getStart()), lineAt(around.end)] : span;
      return { path: relative(project, file.fileName), line: lineAt(start), span, whole, code, message, isName };
    }),
  );
  const lines = new Map(files.map((file) => [relative(project, file.fileName), file.text.split('\n')]));
  return { program, project, errors, lines };
}

/** The errors on lines that compiled before, one a line. */
export function newErrors(old, next) {
  const failed = new Set(old.errors.map(({ path, line }) => `${path}:${line}`));
  const fresh = next.errors.filter(({ path, line }) => !failed.has(`${path}:${line}`));
  return [
    ...new Map(
      fresh.toSorted((a, b) => a.isName - b.isName).map((error) => [`${error.path}:${error.line}`, error]),
    ).values(),
  ];
}

export function score(errors, all, old, next) {
  const failed = new Set(old.errors.map(({ path, line }) => `${path}:${line}`));
  const findings = all.filter(
    ({ kind, path, line }) =>
      /removed|moved|changed/.test(kind) && next.lines.has(path) && !failed.has(`${path}:${line}`),
  );
  const within = ([first, last], line) => first <= line && line <= last;
  const isListed = ({ path, span }) => findings.some((found) => found.path === path && within(span, found.line));
  const isRejected = ({ path, line }) => next.errors.some((error) => error.path === path && within(error.whole, line));
  // The compiler rejects a missing export once, and then takes all that comes of it for `any`. It also lets a default
  // import pass, as the whole module, when the default export is gone.
  const isUnresolved = ({ path, line, column }) => {
    const [before, after] = [old, next].map(({ program, project }) => {
      const file = program.getSourceFile(join(project, path));
      const checker = program.getTypeChecker();
      const name = ts.getTokenAtPosition(file, file.getPositionOfLineAndCharacter(line - 1, column - 1));
      const call = ts.isPropertyAssignment(name.parent) ? name.parent.parent.parent : name.parent;
      const owner = ts.isPropertyAccessExpression(call) || ts.isCallExpression(call) ? call.expression : name;
      const symbol = checker.getSymbolAtLocation(name);
      const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : undefined;
      const isWholeModule =
        ts.isImportClause(symbol?.declarations?.[0] ?? name) && target.declarations?.some(ts.isSourceFile);
      return target
        ? checker.isUnknownSymbol(target) || isWholeModule
        : checker.getTypeAtLocation(owner).flags & ts.TypeFlags.Any;
    });
    return after && !before;
  };
  const unconfirmed = findings.filter((found) => !isRejected(found) && !isUnresolved(found));
  const [names, others] = [errors.filter(({ isName }) => isName), errors.filter(({ isName }) => !isName)];
  return {
    listed: names.filter(isListed).length,
    missed: names.filter((error) => !isListed(error)),
    wrong: unconfirmed.filter(({ kind }) => kind !== 'changed'),
    otherListed: others.filter(isListed).length,
    other: others.length,
    changed: findings.filter(({ kind }) => kind === 'changed').length,
    unconfirmed: unconfirmed.filter(({ kind }) => kind === 'changed'),
  };
}
