import { type Code, type Usages, syntax } from 'depmigrate';
import { type CallExpression, Node, type ObjectLiteralExpression } from 'ts-morph';
import { mayBeMissing, orElse } from './missing.js';
import type { Rule } from './rule.js';
import { isNullish, isOptionsObject } from './values.js';

/** A value that a rule supplies: a constant, or code. */
export type Supplied = string | number | boolean | { code: Code };

export interface Option {
  key: string;
  /** The argument or property that spells it, if the project does. */
  node?: Node;
  value?: Node;
  /** What is written instead of `value`. */
  supplied?: Supplied;
}

/** The arguments of one call as named options, however they were passed. Rules change them here, before any edit. */
export class Options {
  list: Option[] = [];
  dropped: Option[] = [];
  /** How they are passed. `unknown` is one argument that may be either. */
  form: 'none' | 'positional' | 'object' | 'unknown' = 'none';
  /** The object that holds them, if it is written in the call. */
  literal?: ObjectLiteralExpression;
  /** There may be more than `list` shows. */
  isOpen = false;
  isNested = false;
  /** The method to call, where the options decide that. */
  to?: string;

  constructor(
    readonly args: Node[],
    readonly usages: Usages,
    readonly target: string,
  ) {}

  find(key: string): Option | undefined {
    return this.list.find((option) => option.key === key);
  }

  /** What an option's value is defined as. */
  get(key: string): Node | undefined {
    const value = this.find(key)?.value;
    return value && this.usages.definition(value);
  }

  rename(from: string, to: string): void {
    const option = this.find(from);
    if (option && this.find(to)) this.drop(from);
    else if (option) option.key = to;
  }

  drop(key: string): void {
    this.dropped.push(...this.list.filter((option) => option.key === key));
    this.list = this.list.filter((option) => option.key !== key);
  }

  /** Makes the one argument the value of an option. */
  nest(key: string): void {
    this.list = [{ key, node: this.args[0], value: this.args[0] }];
    this.form = 'positional';
    this.literal = undefined;
    this.isNested = true;
  }

  /** Passes the value of the object's one option instead of the object. False if it is not that simple. */
  unnest(): boolean {
    const [only] = this.list;
    if (!this.literal || !only?.value || this.list.length > 1) return false;
    this.list = [{ key: only.key, node: this.args[0], supplied: { code: only.value } }];
    this.form = 'positional';
    this.literal = undefined;
    return true;
  }

  /** Gives an option the value that it had by default, wherever the call leaves it out. */
  pin(key: string, supplied: Supplied): void {
    const option = this.find(key);
    if (!option && !this.#isAlwaysGiven(key)) this.list.push({ key, supplied });
    else if (option?.value && mayBeMissing(option.value, this.usages))
      option.supplied = { code: orElse(option.value, written(supplied)) };
  }

  /** A default in front of a spread that always has the key would be a type error. */
  #isAlwaysGiven(key: string): boolean {
    return this.isOpen && this.args.at(-1)!.getType().getProperty(key)?.isOptional() === false;
  }
}

export function written(supplied: Supplied): Code {
  if (typeof supplied === 'object') return supplied.code;
  return typeof supplied === 'string' ? { strings: [`'${supplied}'`], values: [] } : String(supplied);
}

export function readOptions(call: CallExpression, rule: Rule, usages: Usages, target: string): Options {
  const options = new Options(call.getArguments(), usages, target);
  const [first, second] = options.args;
  if (!first) return options;
  const isObject = options.args.some(Node.isSpreadElement)
    ? undefined
    : !second && !rule.isNeverObject && !isNullish(first) && (!rule.positional || isOptionsObject(first, usages));
  options.form = isObject === undefined ? 'unknown' : isObject ? 'object' : 'positional';
  if (isObject) readObject(options, first, usages.definition(first));
  if (isObject !== false) return options;
  for (const [index, node] of options.args.entries()) {
    const key = rule.positional?.[index];
    if (isNullish(node)) continue;
    if (key === undefined) options.dropped.push({ key: String(index), node, value: node });
    else if (key !== '...') options.list.push({ key, node, value: node });
    else if (Node.isObjectLiteralExpression(node)) readProperties(options, node);
    else {
      options.list.push({ key, node, value: node });
      options.isOpen = true;
    }
  }
  return options;
}

function readObject(options: Options, argument: Node, definition: Node): void {
  if (!Node.isObjectLiteralExpression(definition)) options.isOpen = true;
  else readProperties(options, definition);
  if (Node.isObjectLiteralExpression(definition) && definition === syntax.inner(argument)) options.literal = definition;
}

function readProperties(options: Options, object: ObjectLiteralExpression): void {
  for (const node of object.getProperties()) {
    const key = Node.isSpreadAssignment(node) ? undefined : syntax.keyOf(node);
    const value = Node.isPropertyAssignment(node)
      ? node.getInitializer()
      : Node.isShorthandPropertyAssignment(node)
        ? node.getNameNode()
        : undefined;
    if (!key || !value) options.isOpen = true;
    options.list.push(key && value ? { key, node, value } : { key: '', node });
  }
}
