import { type MigrationContext, code, syntax } from 'depmigrate';
import { Node, type ParameterDeclaration } from 'ts-morph';
import { keysRead, memberOf, patternOf } from './nodes.js';

/** What the old request has, and a Fetch API `Request` lacks or has in another form. */
export const CHANGED = ['url', 'body', 'params', 'cookies', 'id', 'variables', 'operationName', 'passthrough'];

export const REQUEST_ADVICE =
  'It is now a Fetch API Request: url is a string, body a stream, and params, cookies and variables come apart.';

const OLD_KEY = /^(url|headers|body|method|id|json|text|arrayBuffer|clone|passthrough|credentials|mode|referrer)$/;
const URL_MEMBER = /^(href|origin|protocol|username|password|host|hostname|port|pathname|search|searchParams|hash)$/;

/** Whether a sole parameter is used as the old request was, and not as the object that took its place. */
export function readsOldRequest(parameter: ParameterDeclaration): boolean {
  return keysRead(parameter).some(({ key }) => OLD_KEY.test(key));
}

/** Whether an expression is used as a `URL`, which a string cannot be. */
export function isUsedAsUrl(node: Node): boolean {
  const member = memberOf(node);
  if (member) return URL_MEMBER.test(member.key) && !syntax.callOf(member.access);
  const elements = patternOf(node)?.getElements() ?? [];
  return elements.some((element) => URL_MEMBER.test(syntax.keyOf(element) ?? ''));
}

/** Whether an expression is used in a way that suits a string. */
export function isUsedAsText(node: Node): boolean {
  const parent = node.getParent();
  if (Node.isNewExpression(parent)) return parent.getExpression().getText() === 'URL';
  return Node.isTemplateSpan(parent) || memberOf(node)?.key === 'toString';
}

/** Parses `url` wherever these requests' is used as a `URL`, and gives the reads of it that are left in doubt. */
export function parseUrls({ usages, edit }: MigrationContext, requests: Node[]): Node[] {
  return usages.trace('url', { from: requests }).flatMap(({ node, certain }) => {
    const isNamed = Node.isBindingElement(node) || Node.isVariableDeclaration(node.getParent());
    const [parent, asUrl] = [node.getParent(), isUsedAsUrl(node)];
    if (certain && asUrl) edit.replace(node, code`new URL(${node})`);
    else if (Node.isBindingElement(node) && !Node.isIdentifier(node.getNameNode())) return node;
    else if (asUrl || (!isUsedAsText(node) && !isNamed && !isLogged(parent))) return node;
    return [];
  });
}

function isLogged(call: Node | undefined): boolean {
  return Node.isCallExpression(call) && call.getExpression().getText().startsWith('console.');
}

/** Rewrites `headers.all()` and reports its kin, which the standard `Headers` lacks. */
export function useStandardHeaders({ usages, edit, report }: MigrationContext, owners: Node[]): void {
  const gone = ['headers.all', 'headers.raw', 'headers._headers'];
  for (const { node, direct, certain, path } of usages.trace(gone, { from: owners })) {
    const call = direct && certain && path === 'headers.all' && syntax.callOf(node);
    if (call && Node.isPropertyAccessExpression(node) && !node.getText().includes('?.'))
      edit.replace(call, code`Object.fromEntries(${node.getExpression()})`);
    else if (direct) report(node, `${path} is gone. Use Object.fromEntries(headers), whose names are in lower case.`);
  }
}
