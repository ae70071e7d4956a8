import type { ts } from 'ts-morph';
import type { Script } from '../../syntax/script.js';
import { decoratorsOf } from '../collection.js';
import { defineEdit } from '../edit.js';
import { namesOf } from '../identity.js';
import { type Choose, type Locate, insertInto, removeFrom, replaceIn } from '../operations.js';
import type { Options, Selection } from '../options.js';
import { select } from '../positions.js';
import { parseSnippet } from '../snippet.js';
import { MissingTarget, reparse } from '../source.js';
import { findClass, findMethod, named } from '../targets.js';
import { parameters } from './parameters.js';

type OfMethod = Options<'classId' | 'methodId'>;

function ofClass(classId: string): Locate {
  return (script) => decoratorsOf(findClass(script, classId));
}

function ofMethod(options: OfMethod): Locate {
  return (script) => decoratorsOf(findMethod(script, options));
}

function ofParameter(options: OfMethod, paramId: string): Locate {
  return (script) => decoratorsOf(named(findMethod(script, options).parameters, paramId, 'parameter')[0]!);
}

/** Every decorator with the name. A position picks among those, or without a name among all. */
function chosen(decoratorId: string | undefined, selection: Selection | undefined): Choose {
  return (all) => {
    const candidates = decoratorId === undefined ? all : named(all, decoratorId.replace(/^@/, ''), 'decorator');
    return selection ? select(candidates, selection) : candidates;
  };
}

/** The parameters that have a decorator. */
function decoratedWith(decoratorId: string, all: readonly ts.Node[]): ts.Node[] {
  const name = decoratorId.replace(/^@/, '');
  const found = all.filter((node) => decoratorsOf(node).elements.flatMap(namesOf).includes(name));
  if (found.length === 0) throw new MissingTarget(`parameter with the decorator ${name}`);
  return found;
}

export const insertClassDecorator = defineEdit(
  { needs: ['classId', 'code'], takes: ['decoratorId', 'insert'] },
  (script, options) => insertInto(script, ofClass(options.classId), options.code, options.insert),
);

export const removeClassDecorator = defineEdit(
  { needs: ['classId'], takes: ['decoratorId', 'remove'], either: ['decoratorId', 'remove'] },
  (script, options) => removeFrom(script, ofClass(options.classId), chosen(options.decoratorId, options.remove)),
);

export const replaceClassDecorator = defineEdit(
  { needs: ['classId', 'code'], takes: ['decoratorId', 'replace'], either: ['decoratorId', 'replace'] },
  (script, { classId, code, decoratorId, replace }) =>
    replaceIn(script, ofClass(classId), code, chosen(decoratorId, replace)),
);

export const insertClassMethodDecorator = defineEdit(
  { needs: ['classId', 'methodId', 'code'], takes: ['decoratorId', 'insert'] },
  (script, options) => insertInto(script, ofMethod(options), options.code, options.insert),
);

export const removeClassMethodDecorator = defineEdit(
  { needs: ['classId', 'methodId'], takes: ['decoratorId', 'remove'], either: ['decoratorId', 'remove'] },
  (script, options) => removeFrom(script, ofMethod(options), chosen(options.decoratorId, options.remove)),
);

export const replaceClassMethodDecorator = defineEdit(
  { needs: ['classId', 'methodId', 'code'], takes: ['decoratorId', 'replace'], either: ['decoratorId', 'replace'] },
  (script, options) => replaceIn(script, ofMethod(options), options.code, chosen(options.decoratorId, options.replace)),
);

export const insertClassMethodParamDecorator = defineEdit(
  { needs: ['classId', 'methodId', 'code'], takes: ['paramId', 'decoratorId', 'insert'] },
  (script, options) => {
    const { paramId, code, insert } = options;
    if (paramId !== undefined) return insertInto(script, ofParameter(options, paramId), code, insert);
    return decorateOrInsert(script, options);
  },
);

/** `code` is a whole parameter. If the method has one of that name, it gets the decorators. */
function decorateOrInsert(script: Script, options: Options<'classId' | 'methodId' | 'code', 'insert'>): string {
  const { elements } = parameters(options)(script);
  const [parameter, second] = parseSnippet(script, options.code, 'parameters').elements;
  const name = namesOf(parameter!).find((own) => elements.flatMap(namesOf).includes(own));
  const decorators = decoratorsOf(parameter!).elements.map((node) => node.getText());
  if (second || !name || decorators.length === 0)
    return insertInto(script, parameters(options), options.code, options.insert);
  return insertInto(script, ofParameter(options, name), decorators.join(' '), {
    abortIfFound: options.insert?.abortIfFound,
  });
}

export const removeClassMethodParamDecorator = defineEdit(
  { needs: ['classId', 'methodId'], takes: ['paramId', 'decoratorId', 'remove'], either: ['decoratorId', 'remove'] },
  (script, options) => {
    const { paramId, decoratorId, remove } = options;
    if (paramId !== undefined) return removeFrom(script, ofParameter(options, paramId), chosen(decoratorId, remove));
    // With no `paramId`, the position is among the parameters.
    const all = findMethod(script, options).parameters;
    const candidates = remove ? select(all, remove) : all;
    let current = script;
    for (const owner of decoratorId === undefined ? candidates : decoratedWith(decoratorId, candidates)) {
      const index = all.indexOf(owner as ts.ParameterDeclaration);
      const locate: Locate = (now) => decoratorsOf(findMethod(now, options).parameters[index]!);
      current = reparse(current, removeFrom(current, locate, chosen(decoratorId, undefined)))!;
    }
    return current.text;
  },
);

export const replaceClassMethodParamDecorator = defineEdit(
  {
    needs: ['classId', 'methodId', 'code'],
    takes: ['paramId', 'decoratorId', 'replace'],
    either: ['decoratorId', 'replace'],
  },
  (script, options) => {
    const { paramId, decoratorId, code, replace } = options;
    if (paramId !== undefined)
      return replaceIn(script, ofParameter(options, paramId), code, chosen(decoratorId, replace));
    return replaceIn(script, parameters(options), code, (all) =>
      select(decoratorId === undefined ? all : decoratedWith(decoratorId, all), replace),
    );
  },
);
