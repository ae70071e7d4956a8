import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { type Definition, findDefinitions } from './definitions.js';
import { reportElementReads } from './element-reads.js';
import { moveToParameters } from './move-to-parameters.js';

const ADVICE = 'React 19 ignores the defaultProps of a function component. Make them default parameters';
const STYLED_ADVICE =
  'React 19 ignores the defaultProps of a styled component. Default these props where the styles read them, or in a component around it.';

/** Turns the `defaultProps` of function components into default parameters, or reports why not. Classes keep theirs. */
export default defineMigration((context) => {
  const moved: Definition[] = [];
  for (const definition of findDefinitions(context)) {
    const { place, component, keys } = definition;
    if (keepsDefaults(context, component)) continue;
    const library = styledLibraryOf(context, component);
    // styled-components reads a default theme itself, and no other default. Emotion reads none.
    if (library === 'styled-components' && keys.every((key) => key === 'theme')) continue;
    const obstacle = library ? undefined : moveToParameters(context, definition);
    if (library || obstacle) context.report(place, library ? STYLED_ADVICE : ADVICE + obstacle);
    else moved.push(definition);
  }
  reportElementReads(context, moved);
});

/** Whether this is a class, in any of its forms, or a plain object. */
function keepsDefaults({ usages }: MigrationContext, component: Node): boolean {
  const value = usages.definition(component);
  // `memo(Class)` leads to the class too, but is not one.
  const variable = syntax.declarations(component)[0]?.getParentIfKind(SyntaxKind.VariableDeclaration);
  if (Node.isClassLikeDeclarationBase(value)) return !Node.isCallExpression(variable?.getInitializer());
  if (Node.isCallExpression(value)) return /create(React)?Class$/.test(value.getExpression().getText());
  const hasPrototype = syntax.references(value).some((use) => syntax.keyOf(use.getParent()) === 'prototype');
  return hasPrototype || Node.isObjectLiteralExpression(value);
}

/** The module whose `styled` made a component. */
function styledLibraryOf({ usages }: MigrationContext, component: Node): string | undefined {
  const value = usages.definition(component);
  if (!Node.isCallExpression(value) && !Node.isTaggedTemplateExpression(value)) return undefined;
  const module = ['styled-components', 'styled-components/native', 'styled-components/macro', '@emotion/styled'];
  const head = value.getFirstDescendantByKind(SyntaxKind.Identifier);
  const usage = usages.trace(['default', 'styled'], { module, interop: false }).find(({ node }) => node === head);
  return usage?.module.replace(/\/(native|macro)$/, '');
}
