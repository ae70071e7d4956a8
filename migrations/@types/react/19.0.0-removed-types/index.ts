import { defineMigration } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { reactUsages, siblingType } from '../../../react/react-names.js';
import { replaceDeprecatedTypes } from '../deprecated-types.js';
import { type Replacement, replaceTypes } from '../retype.js';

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

export default defineMigration((context) => {
  replaceDeprecatedTypes(context);
  context.edit.flush();
  for (const [from, to] of [
    ['ReactHTML', 'HTMLElementType'],
    ['ReactSVG', 'SVGElementType'],
  ] as const) {
    for (const { node } of reactUsages(context, [from])) {
      const keys = node.getParentIfKind(SyntaxKind.TypeReference)?.getParent();
      if (Node.isTypeOperatorTypeNode(keys) && keys.getOperator() === SyntaxKind.KeyOfKeyword)
        context.edit.replace(keys, siblingType(context, node, to));
    }
  }
  context.edit.flush();
  const none: Replacement = () => undefined;
  replaceTypes(context, Object.fromEntries(Object.entries(ADVICE).map(([name, advice]) => [name, [none, advice]])));
});

function all(names: string, advice: string): Record<string, string> {
  return Object.fromEntries(names.split(' ').map((name) => [name, advice]));
}
