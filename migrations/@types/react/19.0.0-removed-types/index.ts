import { defineMigration } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import replaceDeprecatedTypes from '../18.0.0-deprecated-types/index.js';
import { siblingType, usesOfRemoved } from '../retype.js';

const TAG_NAMES: Record<string, string> = { ReactHTML: 'HTMLElementType', ReactSVG: 'SVGElementType' };
const FACTORIES =
  'Factory SFCFactory FunctionComponentFactory ComponentFactory CFactory ClassicFactory DOMFactory HTMLFactory DetailedHTMLFactory SVGFactory';
const ADVICE: Record<string, string> = {
  ...all('Validator Requireable ValidationMap WeakValidationMap', 'Import it from prop-types.'),
  ...all(FACTORIES, 'Write the type of the function out; it gives a ReactElement.'),
  ...all('ReactHTML ReactSVG ReactDOM', 'HTMLElementType and SVGElementType name the tags.'),
  ...all('ChildContextProvider Mixin ComponentSpec ReactPropTypes', 'So is the feature that it described.'),
  ReducerAction: 'Write Parameters<R>[1].',
  ReducerStateWithoutAction: 'Write ReturnType<R>.',
};

export default defineMigration(async (context) => {
  await replaceDeprecatedTypes(context);
  for (const { node, name } of usesOfRemoved(context, Object.keys(ADVICE))) {
    const around = node.getParentIfKind(SyntaxKind.TypeReference)?.getParent();
    const isKeyOf = Node.isTypeOperatorTypeNode(around) && around.getOperator() === SyntaxKind.KeyOfKeyword;
    if (isKeyOf && TAG_NAMES[name]) context.edit.replace(around, siblingType(context, node, TAG_NAMES[name]));
    else context.report(node, `${name} is gone. ${ADVICE[name]}`);
  }
});

function all(names: string, advice: string): Record<string, string> {
  return Object.fromEntries(names.split(' ').map((name) => [name, advice]));
}
