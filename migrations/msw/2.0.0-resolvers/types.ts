import { type Code, code, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Handler } from '../handlers.js';
import type { Conversion } from './conversion.js';
import { separated } from './layout.js';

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

interface Types extends BodyForm {
  /** The old request's type, where the new parameter gets none from its context. */
  annotated?: Node;
}

/** Carries a resolver's annotations over. */
export function retype(conversion: Conversion, handlers: Handler[]): Types {
  const { fn } = conversion;
  const result = fn.getReturnTypeNode();
  if (result) {
    const start = fn.getSourceFile().getFullText().lastIndexOf(':', result.getPos());
    conversion.edit.replace({ file: fn, start, end: result.getEnd() }, '');
  }
  if (!syntax.isTypeScript(fn)) return {};
  const inlineIn = handlers.find(({ resolver }) => resolver === fn);
  const own = fn.getParameters()[0]!.getTypeNode();
  const variable = fn.getParent();
  const declared = Node.isVariableDeclaration(variable) ? variable.getTypeNode() : undefined;
  if (declared && nameOf(declared) === 'ResponseResolver') return retypeVariable(conversion, declared);
  if (own && (!inlineIn || argumentsOf(own).length > 0 || own.getText() === 'any'))
    return { annotated: own, bodyType: nameOf(own) === 'GraphQLRequest' ? 'any' : (argumentsOf(own)[0] ?? 'any') };
  const isTyped = inlineIn && inlineIn.namespace !== 'graphql' && inlineIn.call.getTypeArguments().length > 0;
  if (!isTyped) return { bodyType: 'any' };
  const handlerType = inlineIn.call.getTypeArguments()[0]!;
  const body = conversion.context.usages.definition(handlerType);
  const named = Node.isTypeReference(body) ? conversion.context.usages.definition(body.getTypeName()) : body;
  const shape = Node.isTypeAliasDeclaration(named) ? named.getTypeNode() : named;
  return { handlerType, isObject: Node.isTypeLiteral(shape) || Node.isInterfaceDeclaration(shape) };
}

function retypeVariable(conversion: Conversion, declared: Node): Types {
  const [request, , response] = argumentsOf(declared);
  const [first, params] = argumentsOf(request);
  const imported = (name: string): string => conversion.imported(name, declared, true);
  const isGraphql = nameOf(request) === 'GraphQLRequest';
  const name = imported(isGraphql ? 'GraphQLResponseResolver' : 'HttpResponseResolver');
  const types: Code[] = [];
  if (isGraphql && first) types.push(imported('GraphQLQuery'), first);
  if (!isGraphql && (first ?? response))
    types.push(params ?? imported('PathParams'), first ?? imported('DefaultBodyType'));
  if (!isGraphql && response) types.push(response);
  conversion.edit.replace(declared, types.length > 0 ? code`${name}<${separated(types, ', ')}>` : name);
  return first && !isGraphql ? { handlerType: first } : { bodyType: 'any' };
}

/** The type of the keys that the new parameter destructures. */
export function infoType(conversion: Conversion, old: Node): Code {
  if (old.getText() === 'any') return 'any';
  const [first, second] = argumentsOf(old);
  const has = (key: string): boolean => conversion.bindings.some((binding) => binding.key === key);
  // Beside a plain Request, the handler could not infer the type of its parameters.
  if (second && has('request') && has('params'))
    return code`Parameters<${conversion.imported('HttpResponseResolver', old, true)}<${second}>>[0]`;
  const typeOf = (key: string): Code => {
    if (key === 'params') return second ?? conversion.imported('PathParams', old, true);
    if (key === 'variables') return first ?? conversion.imported('GraphQLVariables', old, true);
    return key === 'request' ? 'Request' : key === 'cookies' ? 'Record<string, string>' : 'string';
  };
  const keys = [...new Set(conversion.bindings.map(({ key }) => key))];
  return ['{ ', keys.map((key, index) => [index ? '; ' : '', key, ': ', typeOf(key)]), ' }'];
}

function nameOf(type: Node | undefined): string | undefined {
  return Node.isTypeReference(type) ? type.getTypeName().getText().split('.').at(-1) : undefined;
}

function argumentsOf(type: Node | undefined): Node[] {
  return Node.isTypeReference(type) ? type.getTypeArguments() : [];
}
