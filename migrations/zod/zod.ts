import { type Migration, type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';
import { type Found, type Start, findSchemaMembers } from './find-schemas.js';
import { watchPeerRanges } from './peer-ranges.js';
import { createDescriber } from './schema.js';
import { FACTORIES, SCHEMA_TYPES } from './vocabulary.js';

/** `import { z }` and `import z` lead to the same exports as the module itself. */
const NAMESPACES = ['', 'z.', 'default.'];
const EXPORTS = ['*', 'coerce.*', 'late.*', 'util.*', 'ZodIssueCode.*', '*.create'];

type Names = string[] | RegExp;

/** A certain call of an export or of a schema's method. `path` is its name, such as `coerce.number` or `optional`. */
export interface Call extends Found {
  call: CallExpression;
  args: Node[];
}

export interface MethodCall extends Call {
  name: Node;
  receiver: Node;
}

/** Where a project uses zod's exports, and the schemas that they make. All entries ask the same, so a trace runs once. */
export class Zod {
  /** Every place of every export, imports too. */
  readonly found: Found[];
  readonly describe = createDescriber(this);
  readonly #paths: Map<Node, string>;
  #members: Found[] | undefined;

  constructor(readonly context: MigrationContext) {
    this.found = this.#trace(EXPORTS);
    this.#paths = new Map(this.found.filter(({ certain }) => certain).map(({ node, path }) => [node, path]));
  }

  /** Where these steps, such as `()` or `().error`, lead from those of the types that the project uses. */
  fromTypes(types: string[], steps: string[]): Found[] {
    const used = types.filter((type) => this.found.some(({ path }) => path === type));
    return this.#trace(used.flatMap((type) => steps.map((step) => type + step)));
  }

  /** The export that an expression or type name certainly is: `string`, `coerce.number`, `ZodError`. */
  exportAt(node: Node): string | undefined {
    return this.#paths.get(node) ?? this.#paths.get(syntax.inner(node));
  }

  /** The expressions and type names that are, or may be, one of these exports. */
  exports(names: Names): Found[] {
    return named(this.found, names).filter(({ node }) => Node.isExpression(node) || Node.isQualifiedName(node));
  }

  calls(names: Names): Call[] {
    return callsOf(this.exports(names));
  }

  /** The places that are, or may be, one of these members of a schema. Where a variable holds it, there is no name. */
  members(names: Names): Found[] {
    const made = (): Start[] => resultsOf(this.exports(FACTORIES));
    this.#members ??= findSchemaMembers(this.context.usages, made(), this.fromTypes(SCHEMA_TYPES, ['()']));
    return named(this.#members, names);
  }

  methods(names: Names): MethodCall[] {
    return this.members(names).flatMap((member) => (member.certain && asMethodCall(member)) || []);
  }

  #trace(paths: string[]): Found[] {
    const all = NAMESPACES.flatMap((namespace) => paths.map((path) => namespace + path));
    const found = all.length > 0 ? this.context.usages.trace(all) : [];
    return found.map((usage) => ({ ...usage, path: usage.path.replace(/^((z|default)\.)+/, '') }));
  }
}

/** A migration that takes these steps in turn. */
export function defineSteps(...steps: ((zod: Zod) => void)[]): Migration {
  return defineMigration((context) => {
    const zod = new Zod(context);
    watchPeerRanges(context, () => steps.forEach((step) => step(zod)));
  });
}

function named(found: Found[], names: Names): Found[] {
  return found.filter(({ path }) => (Array.isArray(names) ? names.includes(path) : names.test(path)));
}

function callsOf(functions: Found[]): Call[] {
  return functions.flatMap((found) => {
    const call = found.certain && syntax.callOf(found.node);
    return call ? { ...found, call, args: call.getArguments() } : [];
  });
}

/** A member as the call of a method, if it is read from a schema and called in one place. */
export function asMethodCall(member: Found): MethodCall | undefined {
  const { node, name } = member;
  const call = syntax.callOf(node);
  if (!name || !call || !(Node.isPropertyAccessExpression(node) || Node.isElementAccessExpression(node))) return;
  return { ...member, name, call, args: call.getArguments(), receiver: node.getExpression() };
}

/** What the calls of these functions give. */
export function resultsOf(functions: Found[]): Start[] {
  return functions.flatMap(({ node, certain }) => {
    const call = syntax.callOf(node);
    return call ? { node: call, certain } : [];
  });
}

/** Whether the file of a node has chosen to stay on zod 3. */
export function isPinned(node: Node): boolean {
  return /['"]zod\/v3['"]/.test(node.getSourceFile().getFullText());
}
