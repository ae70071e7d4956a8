import { type MigrationContext, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { spellings } from '../react-names.js';

/** A place that gives a component its `defaultProps`. */
export interface Definition {
  place: Node;
  component: Node;
  value: Node | undefined;
  /** The props that have defaults. One that cannot be seen is undefined. */
  keys: (string | undefined)[];
  /** Whether other code reads or writes this component's `defaultProps` too. */
  isShared: boolean;
}

/** The assignments to `defaultProps`, the static fields, and what `Object.assign` copies onto a component. */
export function findDefinitions(context: MigrationContext): Definition[] {
  const { usages, values } = context;
  const members = spellings(context, 'defaultProps').map((name) => name.getParent());
  const accesses = members.filter(Node.isPropertyAccessExpression).filter((one) => one.getName() === 'defaultProps');
  const owners = accesses.map((access) => usages.definition(access.getExpression()));
  const define = (place: Node, component: Node, value: Node | undefined): Definition => {
    const object = value && usages.definition(value).asKind(SyntaxKind.ObjectLiteralExpression);
    const keys = object?.getProperties().map(syntax.keyOf) ?? [undefined];
    const owner = usages.definition(component);
    return { place, component, value, keys, isShared: owners.indexOf(owner) !== owners.lastIndexOf(owner) };
  };
  const assigned = accesses.filter(syntax.isWritten).map((access) => {
    const value = access.getParentIfKind(SyntaxKind.BinaryExpression)?.getRight();
    return define(access.getNameNode(), access.getExpression(), value);
  });
  const fields = members
    .filter(Node.isPropertyDeclaration)
    .filter((one) => one.isStatic())
    .map((one) => define(one, one.getParent(), one.getInitializer()));
  const copied = spellings(context, 'assign', ['defaultProps']).flatMap((name) => {
    const [component, ...sources] = syntax.callOf(name.getParent())?.getArguments() ?? [];
    const { properties } = values.option(sources, 'defaultProps');
    return properties.map((property) => define(property, component!, syntax.valueOf(property)));
  });
  const quoted = context
    .filesWith("'defaultProps'", '"defaultProps"')
    .flatMap((file) => file.getDescendantsOfKind(SyntaxKind.ElementAccessExpression))
    .filter((access) => syntax.keyOf(access) === 'defaultProps' && syntax.isWritten(access))
    .map((access) => define(access, access.getExpression(), undefined));
  return [...assigned, ...quoted, ...fields, ...copied];
}
