import { type Code, code, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Handler } from '../handlers.js';
import { resolverOf } from './find-resolvers.js';
import type { Later, Rewrite } from './rewrite.js';

/** What is known of a request's body from outside the function that reads it. */
export interface BodyForm {
  handlers?: Handler[];
  /** What the old code took the body for, if `request.json()` is not going to have that type. */
  bodyType?: Code;
  /** The type that `request.json()` has from its handler's or resolver's type argument. */
  handlerType?: Code;
  /** Whether that type is an object's. */
  isObject?: boolean;
}

export interface Types extends BodyForm {
  /** The type of the new parameter, where it gets none from its context. */
  annotation?: Later;
}

/** Carries a resolver's annotations over. */
export function retype(rewrite: Rewrite, handlers: Handler[]): Types {
  const { fn } = rewrite;
  const result = fn.getReturnTypeNode();
  if (result) {
    const start = fn.getSourceFile().getFullText().lastIndexOf(':', result.getPos());
    rewrite.later(() => rewrite.context.edit.replace({ file: fn, start, end: result.getEnd() }, ''));
  }
  if (!syntax.isTypeScript(fn)) return {};
  const inlineIn = handlers.find(({ call }) => resolverOf(call) === fn);
  const own = fn.getParameters()[0]!.getTypeNode();
  const variable = fn.getParent();
  const declared = Node.isVariableDeclaration(variable) ? variable.getTypeNode() : undefined;
  if (declared && nameOf(declared) === 'ResponseResolver') return retypeVariable(rewrite, declared);
  if (own && (!inlineIn || argumentsOf(own).length > 0 || own.getText() === 'any')) {
    const [first] = argumentsOf(own);
    return {
      annotation: () => infoType(rewrite, own),
      bodyType: nameOf(own) === 'GraphQLRequest' ? 'any' : (first ?? 'any'),
    };
  }
  const isTyped = inlineIn && inlineIn.namespace !== 'graphql' && inlineIn.call.getTypeArguments().length > 0;
  if (!isTyped) return { bodyType: 'any' };
  const handlerType = inlineIn.call.getTypeArguments()[0]!;
  const body = rewrite.context.usages.definition(handlerType);
  const named = Node.isTypeReference(body) ? rewrite.context.usages.definition(body.getTypeName()) : body;
  const shape = Node.isTypeAliasDeclaration(named) ? named.getTypeNode() : named;
  return { handlerType, isObject: Node.isTypeLiteral(shape) || Node.isInterfaceDeclaration(shape) };
}

function retypeVariable(rewrite: Rewrite, declared: Node): Types {
  const [request, , response] = argumentsOf(declared);
  const [first, params] = argumentsOf(request);
  const imported = (name: string): string => rewrite.imported(name, declared, true);
  if (nameOf(request) === 'GraphQLRequest') {
    rewrite.replace(declared, () => [
      imported('GraphQLResponseResolver'),
      first ? code`<${imported('GraphQLQuery')}, ${first}>` : '',
    ]);
    return { bodyType: 'any' };
  }
  rewrite.replace(declared, () => {
    if (!first && !response) return imported('HttpResponseResolver');
    const types = code`${params ?? imported('PathParams')}, ${first ?? imported('DefaultBodyType')}`;
    return code`${imported('HttpResponseResolver')}<${types}${response ? [', ', response] : ''}>`;
  });
  return first ? { handlerType: first } : { bodyType: 'any' };
}

function infoType(rewrite: Rewrite, old: Node): Code {
  if (old.getText() === 'any') return 'any';
  const [first, second] = argumentsOf(old);
  const has = (key: string): boolean => rewrite.bindings.some((binding) => binding.key === key);
  // Beside a plain Request, the handler could not infer the type of its parameters.
  if (second && has('request') && has('params'))
    return code`Parameters<${rewrite.imported('HttpResponseResolver', old, true)}<${second}>>[0]`;
  const typeOf = (key: string): Code => {
    if (key === 'params') return second ?? rewrite.imported('PathParams', old, true);
    if (key === 'variables') return first ?? rewrite.imported('GraphQLVariables', old, true);
    return key === 'request' ? 'Request' : key === 'cookies' ? 'Record<string, string>' : 'string';
  };
  const keys = [...new Set(rewrite.bindings.map(({ key }) => key))];
  return ['{ ', keys.map((key, index) => [index ? '; ' : '', key, ': ', typeOf(key)]), ' }'];
}

function nameOf(type: Node | undefined): string | undefined {
  return Node.isTypeReference(type) ? type.getTypeName().getText().split('.').at(-1) : undefined;
}

function argumentsOf(type: Node | undefined): Node[] {
  return Node.isTypeReference(type) ? type.getTypeArguments() : [];
}
