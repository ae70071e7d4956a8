import { type MigrationContext, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { findProp } from '../../../react/find-prop.js';
import { reactUsages } from '../../../react/react-names.js';

/** The types and functions that gave a component `children`. Those with a ref have its type before that of the props. */
const MAKERS = [
  'FC',
  'FunctionComponent',
  'Component',
  'PureComponent',
  'memo',
  'forwardRef',
  'ForwardRefRenderFunction',
];

/** A component that takes children, by the place that names React's type or function. */
export interface Parent {
  node: Node;
  props: Node | undefined;
  hasRef: boolean;
}

/** The components that read `children` or are given some, and in whose declared props these are absent or unknown. */
export function findParents(context: MigrationContext, children: 'absent' | 'unknown'): Parent[] {
  return reactUsages(context, ...MAKERS).flatMap(({ node, name }) => {
    const parent = node.getParent();
    const generic =
      Node.isTypeReference(parent) || Node.isExpressionWithTypeArguments(parent) ? parent : syntax.callOf(node);
    const hasRef = name.includes('Ref');
    const props = generic?.getTypeArguments()[hasRef ? 1 : 0];
    if (!generic || !syntax.isTypeScript(node) || (Node.isCallExpression(generic) && !props)) return [];
    if (findProp(context, props, 'children') !== children) return [];
    return componentsOf(context, generic).some((one) => takesChildren(context, one)) ? [{ node, props, hasRef }] : [];
  });
}

/** The components that have a type, also through the project's aliases and interfaces. */
function componentsOf(context: MigrationContext, generic: Node, depth = 0): Node[] {
  if (Node.isCallExpression(generic)) return generic.getArguments().slice(0, 1);
  const holder = generic.getFirstAncestor(
    (above) => !Node.isHeritageClause(above) && !Node.isIntersectionTypeNode(above),
  );
  if (Node.isClassLikeDeclarationBase(holder) || Node.isVariableDeclaration(holder)) return [holder];
  if (depth > 3 || !(Node.isTypeAliasDeclaration(holder) || Node.isInterfaceDeclaration(holder))) return [];
  return context
    .filesWith(holder.getName())
    .flatMap((file) => syntax.identifiers(file, holder.getName()))
    .filter((name) => Node.isTypeReference(name.getParent()) && context.usages.definition(name) === holder)
    .flatMap((name) => componentsOf(context, name.getParent(), depth + 1));
}

function takesChildren(context: MigrationContext, component: Node): boolean {
  const value = context.usages.definition(component);
  // Props that are passed on whole bring their children along.
  const passesOn = (): boolean => value.getText().includes('...') && isGivenChildren(context, component);
  if (Node.isClassLikeDeclarationBase(value))
    return (
      /\bprops\??\.children\b|\{[^{}]*\bchildren\b[^;]*?\}\s*=\s*(this\.)?props\b/.test(value.getText()) || passesOn()
    );
  if (!syntax.isFunction(value)) return isGivenChildren(context, component);
  const [parameter] = value.getParameters();
  if (!parameter) return false;
  if (![parameter.getNameNode(), ...syntax.references(parameter)].some(readsChildren)) return passesOn();
  return findProp(context, parameter.getTypeNode(), 'children') === 'absent' || isGivenChildren(context, component);
}

/** Whether a pattern has `children`, or they are read from the props at this place. */
function readsChildren(props: Node): boolean {
  const pattern = props.getParentIfKind(SyntaxKind.VariableDeclaration)?.getNameNode() ?? props;
  const reads = Node.isObjectBindingPattern(pattern) ? pattern.getElements() : [props.getParentOrThrow()];
  return reads.some((read) => syntax.keyOf(read) === 'children');
}

function isGivenChildren({ usages }: MigrationContext, component: Node): boolean {
  return usages.trace('', { from: component }).some(({ node }) => {
    const element = node.getParentIfKind(SyntaxKind.JsxOpeningElement)?.getParentIfKind(SyntaxKind.JsxElement);
    return element?.getJsxChildren().some((child) => child.getText().trim() !== '');
  });
}
