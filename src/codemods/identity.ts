import { ts } from 'ts-morph';
import { boundNames, hasModifier, inner, keyOf } from '../syntax/nodes.js';

/** The tokens of a node, in order. */
export function tokensOf(node: ts.Node): ts.Node[] {
  if (ts.isJSDoc(node)) return [];
  return ts.isToken(node) ? [node] : node.getChildren().flatMap(tokensOf);
}

/** Equal for code that differs only in layout, comments, quotes, semicolons and trailing commas. */
export function fingerprint(node: ts.Node): string {
  const words = tokensOf(node).map((token) => {
    if (ts.isJsxText(token)) return token.text.replace(/\s+/g, ' ').trim();
    const isKey = ts.isPropertyAssignment(token.parent) && token.parent.name === token;
    if (ts.isStringLiteralLike(token)) return isKey ? token.text : JSON.stringify(token.text);
    return token.getText().replaceAll('\r\n', '\n');
  });
  const isFiller = (word: string, index: number): boolean =>
    word === '' || word === ';' || (word === ',' && /^[)\]}]$/.test(words[index + 1] ?? ''));
  return words.filter((word, index) => !isFiller(word, index)).join(' ');
}

/** The names that an element goes by: its key, what it declares, or the decorator that it is. */
export function namesOf(node: ts.Node): string[] {
  if (ts.isDecorator(node)) {
    const expression = inner(node.expression);
    return [(ts.isCallExpression(expression) ? expression.expression : expression).getText()];
  }
  if (ts.isConstructorDeclaration(node)) return ['constructor'];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesOf);
  if (ts.isParameter(node) || ts.isVariableDeclaration(node)) return boundNames(node.name).map(({ text }) => text);
  if (ts.isExpression(node)) return ts.isIdentifier(node) ? [node.text] : [];
  const { name } = node as ts.NamedDeclaration;
  return name ? [keyOf(name) ?? name.getText()] : [];
}

/** What only one element of a list can have. A getter and a setter share a name, but not a claim. */
export function claimsOf(node: ts.Node): string[] {
  if (ts.isClassElement(node) || ts.isObjectLiteralElement(node)) {
    const owner = hasModifier(node, ts.SyntaxKind.StaticKeyword) ? 'static ' : '';
    const sides = ts.isGetAccessor(node) ? ['get'] : ts.isSetAccessor(node) ? ['set'] : ['get', 'set'];
    const own = namesOf(node).flatMap((name) => sides.map((side) => `${side} ${owner}${name}`));
    const properties = ts.isConstructorDeclaration(node)
      ? node.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, node)).flatMap(namesOf)
      : [];
    return [...own, ...properties.flatMap((name) => [`get ${name}`, `set ${name}`])];
  }
  const isVar = ts.isVariableStatement(node) && !(node.declarationList.flags & ts.NodeFlags.BlockScoped);
  return isVar || ts.isExpression(node) || ts.isInterfaceDeclaration(node) ? [] : namesOf(node);
}
