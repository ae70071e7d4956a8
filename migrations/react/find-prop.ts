import { type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';

/** A prop's declaration; `present` for one that a type of React brings; `absent`; or `unknown`. */
export type Prop = Node | 'present' | 'absent' | 'unknown';

const WITH_CHILDREN =
  /^(PropsWithChildren|\w*HTMLAttributes|(Detailed)?HTMLProps|SVG(Props|Attributes)|DOMAttributes)$/;
/** Types of other packages that are known to have no `children`. */
const WITHOUT_CHILDREN = /^(RouteComponentProps|WithTranslation|WrappedComponentProps|RefAttributes|WithStyles)$/;

/** Looks a prop up in a type, through the project's own interfaces, aliases and intersections. */
export function findProp(context: MigrationContext, type: Node | undefined, key: string, depth = 0): Prop {
  if (!type || /^(unknown|object)$/.test(type.getText())) return 'absent';
  if (type.getText() === 'any') return 'present';
  if (depth > 12) return 'unknown';
  const among = (types: (Node | undefined)[]): Prop => {
    const members = types.map((other) => findProp(context, other, key, depth + 1));
    return (
      members.find((member) => member !== 'absent' && member !== 'unknown') ??
      (members.includes('unknown') ? 'unknown' : 'absent')
    );
  };
  if (Node.isParenthesizedTypeNode(type) || Node.isTypeAliasDeclaration(type)) return among([type.getTypeNode()]);
  if (Node.isIntersectionTypeNode(type) || Node.isUnionTypeNode(type)) return among(type.getTypeNodes());
  if (Node.isTypeLiteral(type) || Node.isInterfaceDeclaration(type)) {
    const own = type.getMembers().find((member) => syntax.keyOf(member) === key);
    if (own || type.getIndexSignatures().length > 0) return own ?? 'present';
    if (Node.isTypeLiteral(type)) return 'absent';
    const isMerged =
      syntax
        .identifiers(type.getSourceFile(), type.getName())
        .filter((name) => Node.isInterfaceDeclaration(name.getParent())).length > 1;
    return isMerged ? 'unknown' : among(type.getExtends());
  }
  if (!Node.isTypeReference(type) && !Node.isExpressionWithTypeArguments(type)) return 'unknown';
  const name = Node.isTypeReference(type) ? type.getTypeName() : type.getExpression();
  const definition = context.usages.definition(name);
  if (Node.isInterfaceDeclaration(definition) || Node.isTypeAliasDeclaration(definition)) return among([definition]);
  const spelt = name.getText().split('.').at(-1)!;
  const [first, second] = type.getTypeArguments();
  const isListed = new RegExp(`['"]${key}['"]`).test(second?.getText() ?? '');
  if (spelt === 'Omit') return isListed ? 'absent' : among([first]);
  if (spelt === 'Pick')
    return isListed ? among([first]) : /^['"|]/.test(second?.getText() ?? '') ? 'absent' : 'unknown';
  if (spelt === 'Partial') return among([first]) instanceof Node ? 'present' : among([first]);
  if (spelt === 'Readonly') return among([first]);
  if (key !== 'children') return spelt === 'PropsWithChildren' ? among([first]) : 'unknown';
  const isOfTag = /^ComponentProps/.test(spelt) && Node.isLiteralTypeNode(first);
  if (WITH_CHILDREN.test(spelt) || isOfTag || (spelt === 'Record' && first?.getText() === 'string')) return 'present';
  return WITHOUT_CHILDREN.test(spelt) ? 'absent' : 'unknown';
}
