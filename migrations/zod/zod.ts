import { type Code, type MigrationContext, type Usage, type Usages, syntax } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';
import { callOf } from '../common/nodes.js';
import { SCHEMA_TYPES, type Start, findSchemaMembers, isFactory } from './find-schemas.js';

/** `import { z }` and `import z` lead to the same exports as the module itself. */
const NAMESPACES = ['', 'z.', 'default.'];

/** A member that is read from a schema, and its call if it is called there. */
export interface Member {
  name: string;
  nameNode: Node;
  node: Node;
  /** The schema. Undefined where the member is destructured. */
  receiver: Node | undefined;
  call: CallExpression | undefined;
  certain: boolean;
}

export interface MethodCall extends Member {
  receiver: Node;
  call: CallExpression;
}

/** Where a project uses zod's exports, and the schemas that they make. */
export class Zod {
  readonly #exports: Usage[];
  readonly #names: Map<Node, string>;
  #members: Usage[] | undefined;

  constructor(readonly context: MigrationContext) {
    const paths = ['*', 'coerce.*', 'late.*', 'util.*', 'ZodIssueCode.*', '*.create'];
    this.#exports = this.trace(paths);
    this.#names = new Map(this.#exports.filter(({ certain }) => certain).map(({ node, path }) => [node, path]));
  }

  trace(paths: string[]): Usage[] {
    return traceExports(this.context.usages, paths);
  }

  /** The export that an expression or type name certainly is: `string`, `coerce.number`, `ZodError`. */
  exportAt(node: Node): string | undefined {
    return this.#names.get(node) ?? this.#names.get(syntax.inner(node));
  }

  /** The expressions and type names that are, or may be, one of these exports. */
  uses(test: (name: string) => boolean): Usage[] {
    return this.#exports.filter(
      ({ node, path }) => test(path) && (Node.isExpression(node) || Node.isQualifiedName(node)),
    );
  }

  /** The certain calls of these exports. */
  calls(test: (name: string) => boolean): { name: string; call: CallExpression }[] {
    return this.uses(test).flatMap(({ node, path, certain }) => {
      const call = certain && callOf(node);
      return call ? [{ name: path, call }] : [];
    });
  }

  /** The expressions that are, or may be, one of these members of a schema, also where a variable holds it. */
  memberUses(names: string[]): Usage[] {
    this.#members ??= findSchemaMembers(this.context.usages, [
      ...resultsOf(this.uses(isFactory)),
      ...this.trace(SCHEMA_TYPES),
    ]);
    return this.#members.filter(({ path }) => names.includes(path));
  }

  /** Where one of these members is read from a schema. */
  members(names: string[]): Member[] {
    return this.memberUses(names).flatMap(({ node, name, path, certain }) => {
      if (!name) return [];
      const receiver =
        Node.isPropertyAccessExpression(node) || Node.isElementAccessExpression(node)
          ? node.getExpression()
          : undefined;
      return [{ name: path, nameNode: name, node, receiver, call: callOf(node), certain }];
    });
  }

  /** The certain calls of these methods on a schema. */
  methods(names: string[]): MethodCall[] {
    return this.members(names).filter(isMethodCall);
  }

  /** How code at `near` names an export such as `string` or `iso.date`, in the way that its file imports zod. */
  refer(near: Node, path: string, { type = false } = {}): Code {
    const namespace = this.#namespaceAt(near, type);
    if (namespace) return `${namespace}.${path}`;
    const [name, ...rest] = path.split('.') as [string, ...string[]];
    if (name === 'enum' || name === 'function') return `${this.context.edit.addImport(near, 'zod', 'z')}.${path}`;
    return [this.context.edit.addImport(near, 'zod', name, { type }), ...rest].join('.');
  }

  /** Makes a call of one export a call of another. */
  respell(call: CallExpression, path: string): void {
    const callee = call.getExpression();
    if (Node.isPropertyAccessExpression(callee)) this.context.edit.replace(callee.getNameNode(), path);
    else this.context.edit.replace(callee, this.refer(callee, path));
  }

  /** Whether the file of a node has zod in hand already, so that naming an export there adds no dependency. */
  isImportedAt(near: Node): boolean {
    return this.#namespaceAt(near, false) !== undefined || /['"]zod['"]/.test(near.getSourceFile().getFullText());
  }

  #namespaceAt(near: Node, allowsType: boolean): string | undefined {
    const spelt = this.#exports.flatMap(({ node, path, certain }): Node[] => {
      if (!certain || node.getSourceFile() !== near.getSourceFile()) return [];
      if (path === 'z' || path === 'default')
        return Node.isImportSpecifier(node) ? [node.getAliasNode() ?? node.getNameNode()] : [];
      if (path.includes('.')) return [];
      return Node.isQualifiedName(node)
        ? [node.getLeft()]
        : Node.isPropertyAccessExpression(node)
          ? [node.getExpression()]
          : [];
    });
    const own = spelt.find((node) => node.getStart() === near.getStart());
    const usable = spelt.find((node) => {
      const declared = Node.isImportSpecifier(node.getParent()) ? node : syntax.declarations(node)[0];
      const statement = declared?.getFirstAncestor((above) => Node.isStatement(above));
      const isType =
        /^import\s+type\b/.test(statement?.getText() ?? '') || /^type\s/.test(declared?.getParent()?.getText() ?? '');
      return Node.isSourceFile(statement?.getParent()) && (allowsType || !isType) && !isShadowed(node.getText(), near);
    });
    return (own ?? usable)?.getText();
  }
}

/** Traces paths from zod's exports, however those are imported. The paths that it gives start at the export too. */
export function traceExports(usages: Usages, paths: string[]): Usage[] {
  return usages
    .trace(NAMESPACES.flatMap((namespace) => paths.map((path) => namespace + path)))
    .map((usage) => ({ ...usage, path: usage.path.replace(/^((z|default)\.)+/, '') }));
}

function isShadowed(name: string, near: Node): boolean {
  const top = near.getAncestors().at(-2) ?? near;
  return syntax
    .identifiers(near.getSourceFile(), name)
    .filter((other) => top.containsRange(other.getPos(), other.getEnd()))
    .some((other) =>
      syntax.declarations(other).some((declared) => top.containsRange(declared.getPos(), declared.getEnd())),
    );
}

export function isMethodCall(member: Member): member is MethodCall {
  return member.certain && member.call !== undefined && member.receiver !== undefined;
}

/** The calls of these functions. */
export function resultsOf(functions: Usage[]): Start[] {
  return functions.flatMap(({ node, certain }) => {
    const call = callOf(node);
    return call ? [{ node: call, certain }] : [];
  });
}

/** Whether the file of a node has chosen to stay on zod 3. */
export function isPinned(node: Node): boolean {
  return /['"]zod\/v3['"]/.test(node.getSourceFile().getFullText());
}
