import { type Node, ts } from 'ts-morph';
import type { ValueKind } from '../syntax/value-kind.js';
import type { Codebase } from '../usages/codebase.js';
import { constantText } from '../usages/mutations.js';
import { findKeyPath } from '../usages/key-paths.js';
import { propertyValue } from '../usages/option-keys.js';
import { branchesOf, possibleValues } from '../usages/possible-values.js';
import type { Bridge } from '../usages/usages.js';
import { isOfKind, kindsOf } from '../usages/value-kinds.js';
import { keyPathOf } from '../changes/keys/key-path.js';

/** What expressions give, as far as the project's own code tells. No type checker is asked, and nothing is reported. */
export interface Values {
  /** The alternatives that an expression spells out: the branches of `?:`, and the sides of `||`, `??` and `&&`. */
  branches(expression: Node): Node[];
  /**
   * All that it may give, traced back through branches, variables, parameters, loops over literals and the project's
   * functions. Where the trail ends before a literal, the last node on it stands for what is unknown.
   */
  possible(expression: Node): Node[];
  /** The kinds of value that it may give, going by literals, operators and annotations. `undefined` is an unknown one. */
  kinds(expression: Node): (ValueKind | undefined)[];
  /** Whether it gives one of these kinds. Undefined if it only may. */
  is(expression: Node, ...kinds: ValueKind[]): boolean | undefined;
  /** The string that it always is. */
  string(expression: Node | undefined): string | undefined;
  /**
   * An option, by its dotted path, of an argument or a JSX element: the properties that set it and their values.
   * `isKnown` is false if it may also come from a place that cannot be followed.
   */
  option(objects: Node | Node[] | undefined, key: string): { properties: Node[]; values: Node[]; isKnown: boolean };
}

export function createValues(codebase: Codebase, { wrap, unwrap }: Bridge): Values {
  return {
    branches: (node) => branchesOf(unwrap(node)).map(wrap),
    possible: (node) => possibleValues(codebase, unwrap(node)).map(wrap),
    kinds: (node) => kindsOf(codebase, unwrap(node)),
    is: (node, ...kinds) => isOfKind(codebase, unwrap(node), kinds),
    string: (node) => node && constantText(codebase, unwrap(node)),
    option(objects, key) {
      const sinks = [objects ?? []]
        .flat()
        .map(unwrap)
        .map((node) => (ts.isJsxOpeningLikeElement(node) ? node.attributes : node));
      const { own, shared, opaque } = findKeyPath(codebase, sinks, keyPathOf(key));
      const properties = [...own, ...shared];
      return {
        properties: properties.map(wrap),
        values: properties.map(propertyValue).map(wrap),
        isKnown: opaque.length === 0,
      };
    },
  };
}
