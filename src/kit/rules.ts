import { type Node, ts } from 'ts-morph';
import { inOnePass } from '../changes/apply-changes.js';
import { awaitResult } from '../changes/await/apply.js';
import type { ChangeContext, ChangeHost } from '../changes/change-context.js';
import type { KeyRules, RewriteRule } from '../changes/change.js';
import { editKeys, setOptions } from '../changes/keys/edit-keys.js';
import { obstacleIn } from '../changes/obstacle.js';
import { optionsOf } from '../changes/options.js';
import { rewriteAt } from '../changes/rewrite/apply.js';
import { findPatternProblem } from '../changes/rewrite/check-pattern.js';
import { ExpectedError } from '../errors.js';
import { isInvocation } from '../syntax/nodes.js';
import type { Bridge, UsageOptions } from '../usages/usages.js';

type Strictness = Pick<UsageOptions, 'module' | 'escapes'>;

/** The rules of declarative changes, for nodes that a module has found. Each edits where that is safe, and else reports. */
export interface Rules {
  /**
   * Lays a pattern, which needs no anchor, over a node. Gives true if it is rewritten, false if it is now a finding, and
   * undefined if it does not match.
   */
  rewrite(node: Node, rule: RewriteRule & Strictness): boolean | undefined;
  /** Applies key rules to objects and JSX elements; with `argument`, to that argument of calls. Give all of them at once. */
  editKeys(nodes: Node | Node[], rules: KeyRules & Strictness & { argument?: number }): void;
  /** Awaits a call that now gives a promise, and makes async what that takes. False if it is a finding, ending in `advice`. */
  awaitCall(call: Node, advice: string): boolean;
}

export function createRules(host: ChangeHost, { unwrap }: Bridge): Rules {
  const pass = <Result>({ module, escapes }: Strictness, work: (context: ChangeContext) => Result): Result =>
    inOnePass(host, { search: { module, escapes } }, work);
  return {
    rewrite(node, rule) {
      const problem = findPatternProblem(rule, { needsAnchor: false });
      if (problem) throw new ExpectedError(problem.message, 'Correct that rewrite.');
      return pass(rule, (context) => rewriteAt(unwrap(node), rule, context));
    },
    editKeys(given, rules) {
      const [nodes, { argument }] = [[given].flat().map(unwrap), rules];
      const objectOf = (node: ts.Node): ts.Node | undefined =>
        argument !== undefined && isInvocation(node)
          ? optionsOf(node, argument)
          : ts.isJsxOpeningLikeElement(node)
            ? node.attributes
            : node;
      pass(rules, (context) => {
        setOptions(
          nodes.filter(isInvocation).filter((call) => !objectOf(call)),
          argument!,
          rules,
          context,
        );
        editKeys(
          nodes.flatMap((node) => objectOf(node) ?? []),
          rules,
          context,
        );
      });
    },
    awaitCall(call, advice) {
      const obstacle = pass({}, (context) => obstacleIn(() => awaitResult(unwrap(call), context)));
      if (obstacle) host.finder.report(unwrap(call), `${obstacle} ${advice}`);
      return !obstacle;
    },
  };
}
