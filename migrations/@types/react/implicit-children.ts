import { type MigrationContext, syntax } from 'depmigrate';
import {
  type CallExpression,
  type ExpressionWithTypeArguments,
  Node,
  SyntaxKind,
  type TypeReferenceNode,
} from 'ts-morph';
import { isComponentFunction } from '../../react/function-component.js';
import { type Member, memberOf } from '../../react/own-props.js';
import { exportOf, reactUsages } from '../../react/react-names.js';
import { isTypeScript } from '../../common/nodes.js';

/** The types and functions that gave a component `children`, with the position of its props among their type arguments. */
const PROPS_AT: Record<string, number> = {
  FC: 0,
  FunctionComponent: 0,
  Component: 0,
  PureComponent: 0,
  memo: 0,
  forwardRef: 1,
  ForwardRefRenderFunction: 1,
};

/** A component that takes children, with what its declared props say of them. */
export interface Parent {
  /** The name of React's type or function. */
  name: Node;
  props: Node | undefined;
  /** Whether the props can be added as the first type argument, where there are none. */
  isFirst: boolean;
  children: Member;
}

/** The components that read `children` or are given some. */
export function findParents(context: MigrationContext): Parent[] {
  return reactUsages(context, Object.keys(PROPS_AT)).flatMap((usage): Parent[] => {
    const { node: name } = usage;
    const generic = name.getParent();
    const isCalled = Node.isCallExpression(generic) && generic.getExpression() === name;
    if (
      !isTypeScript(name) ||
      !(Node.isTypeReference(generic) || Node.isExpressionWithTypeArguments(generic) || isCalled)
    )
      return [];
    const position = PROPS_AT[exportOf(usage)]!;
    const props = (generic as Generic).getTypeArguments()[position];
    if (isCalled && !props) return [];
    const children = memberOf(context, props, 'children');
    if (children !== 'absent' && children !== 'unknown') return [];
    const isParent = componentsOf(context, generic as Generic).some((component) => takesChildren(context, component));
    return isParent ? [{ name, props, isFirst: position === 0, children }] : [];
  });
}

type Generic = TypeReferenceNode | ExpressionWithTypeArguments | CallExpression;

/** The components that have a type, also through the project's aliases and interfaces. */
function componentsOf(context: MigrationContext, generic: Node, depth = 0): Node[] {
  if (Node.isCallExpression(generic)) return generic.getArguments().slice(0, 1);
  const holder = Node.isExpressionWithTypeArguments(generic)
    ? generic.getParent().getParent()
    : (generic.getParentIfKind(SyntaxKind.IntersectionType) ?? generic).getParent();
  if (Node.isClassDeclaration(holder) || Node.isClassExpression(holder) || Node.isVariableDeclaration(holder))
    return [holder];
  if (depth > 3 || !(Node.isTypeAliasDeclaration(holder) || Node.isInterfaceDeclaration(holder))) return [];
  return context
    .filesWith(holder.getName())
    .flatMap((file) => syntax.identifiers(file, holder.getName()))
    .filter((name) => Node.isTypeReference(name.getParent()) && context.usages.definition(name) === holder)
    .flatMap((name) => componentsOf(context, name.getParent(), depth + 1));
}

function takesChildren(context: MigrationContext, component: Node): boolean {
  if (Node.isClassDeclaration(component) || Node.isClassExpression(component)) {
    const reads = /\bprops\??\.children\b|\{[^{}]*\bchildren\b[^;]*?\}\s*=\s*(this\.)?props\b/.test(
      component.getText(),
    );
    return reads || (/\.\.\.[\w.]+/.test(component.getText()) && isGivenChildren(context, component));
  }
  const fn = context.usages.definition(component);
  const parameter = isComponentFunction(fn) ? fn.getParameters()[0] : undefined;
  const annotation = parameter?.getTypeNode();
  const isDeclared = annotation !== undefined && memberOf(context, annotation, 'children') !== 'absent';
  const name = parameter?.getNameNode();
  const holders = Node.isIdentifier(name) ? syntax.references(name).map((use) => use.getParent()) : [parameter];
  const reads = holders.some((holder) => {
    const pattern =
      Node.isVariableDeclaration(holder) || Node.isParameterDeclaration(holder) ? holder.getNameNode() : undefined;
    const keys = Node.isObjectBindingPattern(pattern)
      ? pattern.getElements()
      : Node.isPropertyAccessExpression(holder)
        ? [holder]
        : [];
    return keys.some((key) => syntax.keyOf(key) === 'children');
  });
  if (reads && !isDeclared) return true;
  // Props that are passed on whole bring their children along.
  const mayPassOn = reads || !parameter || /\.\.\./.test(fn.getText());
  return mayPassOn && (parameter !== undefined || !isComponentFunction(fn)) && isGivenChildren(context, component);
}

function isGivenChildren({ usages }: MigrationContext, component: Node): boolean {
  return usages.trace('', { from: component }).some(({ node }) => {
    const element = node.getParentIfKind(SyntaxKind.JsxOpeningElement)?.getParentIfKind(SyntaxKind.JsxElement);
    return element?.getJsxChildren().some((child) => child.getText().trim() !== '');
  });
}
