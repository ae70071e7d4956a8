import { type Usage, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { callOf } from '../common/nodes.js';
import { type Start, traceFrom } from './find-schemas.js';
import { type Guard, guardedUses } from './narrowing.js';
import { type Zod, isPinned, resultsOf } from './zod.js';

const SAFE_PARSES = ['safeParse', 'safeParseAsync', 'spa'];
const RESULT_TYPES = ['SafeParseReturnType', 'SafeParseError', 'ZodSafeParseResult', 'ZodSafeParseError'];

/** The ZodErrors of a project: from `safeParse`, from types, and where a test or a `catch` shows one. */
export class ZodErrors {
  readonly #errors: Start[] = [];
  /** Places where a test has shown that the value is no ZodError. */
  readonly #others = new Set<Node>();
  /** Results of `safeParse` on something whose origin cannot be seen. */
  readonly #foreign: Start[];

  constructor(private readonly zod: Zod) {
    const results = traceFrom(zod.context.usages, resultsOf(zod.memberUses(SAFE_PARSES)), ['error']);
    const typed = zod.trace(['ZodError()', 'ZodError.create()', ...RESULT_TYPES.map((name) => `${name}().error`)]);
    for (const { node, certain } of [...results, ...typed]) this.#add(node, certain);
    for (const { node, certain } of zod.uses((name) => name === 'ZodError')) {
      const annotated = node.getParentIfKind(SyntaxKind.TypeReference)?.getParent();
      if (Node.isParameterDeclaration(annotated) || Node.isVariableDeclaration(annotated))
        this.#add(annotated, certain);
      if (Node.isAsExpression(annotated)) this.#add(annotated, certain);
    }
    for (const { sure, unsure, other } of this.#guards().map(guardedUses)) {
      for (const node of sure) this.#add(node, true);
      for (const node of unsure) this.#add(node, false);
      for (const node of other) this.#others.add(node);
    }
    this.#addCaught();
    this.#foreign = this.#foreignParses().map((node) => ({ node, certain: false }));
  }

  /** Where these paths from an error lead. */
  trace(paths: string[]): Usage[] {
    const { usages } = this.zod.context;
    const fromResult = paths.map((path) => `error.${path}`);
    const foreign = traceFrom(usages, this.#foreign, fromResult).map((usage) => ({
      ...usage,
      path: usage.path.slice('error.'.length),
    }));
    const found = [...foreign, ...traceFrom(usages, this.#errors, paths)].filter(
      ({ node, certain }) =>
        certain || !Node.isPropertyAccessExpression(node) || !this.#others.has(syntax.inner(node.getExpression())),
    );
    return [...new Map(found.map((usage) => [usage.node, usage])).values()];
  }

  #add(node: Node, certain: boolean): void {
    const isStart =
      Node.isExpression(node) ||
      Node.isBindingElement(node) ||
      Node.isParameterDeclaration(node) ||
      Node.isVariableDeclaration(node);
    if (isStart) this.#errors.push({ node, certain });
  }

  #guards(): Guard[] {
    const { usages, filesWith } = this.zod.context;
    const byClass = this.zod
      .uses((name) => name === 'ZodError')
      .flatMap(({ node, certain }): Guard[] => {
        const test = node.getParentIfKind(SyntaxKind.BinaryExpression);
        if (certain && test?.getOperatorToken().getText() === 'instanceof' && test.getRight() === node)
          return [{ test, subject: test.getLeft() }];
        const predicate = node.getParent()?.getParentIfKind(SyntaxKind.TypePredicate);
        return certain && predicate ? this.#callsOfGuard(predicate.getParentOrThrow()) : [];
      });
    const byFunction = byClass.flatMap(({ test, subject }) => {
      const fn = test.getFirstAncestor((node) => syntax.returnedBy(node).length > 0);
      const isWhole = fn && syntax.returnedBy(fn).every((result) => syntax.inner(result) === test);
      return isWhole && usages.definition(subject) === fn.getFirstChildByKind(SyntaxKind.Parameter)
        ? this.#callsOfGuard(fn)
        : [];
    });
    const byName = filesWith("'ZodError'", '"ZodError"').flatMap((file) =>
      isPinned(file)
        ? []
        : syntax.identifiers(file, 'name').flatMap((name): Guard[] => {
            const access = name.getParentIfKind(SyntaxKind.PropertyAccessExpression);
            const test = access?.getParentIfKind(SyntaxKind.BinaryExpression);
            const operator = /^([=!])==? ['"]ZodError['"]$/.exec(
              `${test?.getOperatorToken().getText()} ${test?.getRight().getText()}`,
            );
            return operator ? [{ test: test!, subject: access!.getExpression(), isNegated: operator[1] === '!' }] : [];
          }),
    );
    return [...byClass, ...byFunction, ...byName];
  }

  #callsOfGuard(fn: Node): Guard[] {
    return this.zod.context.usages.trace('()', { from: fn }).flatMap(({ node, certain, direct }) => {
      const subject = certain && direct && Node.isCallExpression(node) ? node.getArguments()[0] : undefined;
      return subject ? [{ test: node, subject }] : [];
    });
  }

  /** What is caught around `parse` may be a ZodError, and is one if nothing else in the `try` can throw. */
  #addCaught(): void {
    const parses = this.zod.members(['parse', 'parseAsync']).filter(({ call }) => call);
    for (const { call, certain } of parses) {
      const block = call!.getFirstAncestor(
        (node) => Node.isTryStatement(node.getParent()) || syntax.returnedBy(node).length > 0,
      );
      const attempt = block?.getParentIfKind(SyntaxKind.TryStatement);
      const caught = attempt?.getTryBlock() === block ? attempt?.getCatchClause()?.getVariableDeclaration() : undefined;
      if (!caught) continue;
      const others = block!
        .getDescendants()
        .filter((node) => Node.isCallExpression(node) || Node.isNewExpression(node) || Node.isThrowStatement(node));
      const isAlone = others.every((node) => node === call || /^next\(\)$/.test(node.getText()));
      // Where the handler tells errors apart by itself, its tests decide.
      if (!/\binstanceof\b|['"]ZodError['"]/.test(caught.getParent().getText())) this.#add(caught, certain && isAlone);
    }
  }

  #foreignParses(): Node[] {
    const { filesWith, usages } = this.zod.context;
    const known = new Set(this.zod.memberUses(SAFE_PARSES).map(({ node }) => node));
    return filesWith('.safeParse').flatMap((file) =>
      ['safeParse', 'safeParseAsync']
        .flatMap((method) => syntax.identifiers(file, method))
        .flatMap((name) => {
          const access = name.getParentIfKind(SyntaxKind.PropertyAccessExpression);
          const isOwn = access && syntax.returnedBy(usages.definition(access)).length > 0;
          if (!access || known.has(access) || isOwn) return [];
          return [access, usages.definition(access.getExpression())].some(isPinned) ? [] : (callOf(access) ?? []);
        }),
    );
  }
}
