import { isRecord } from '../../collections.js';
import { type DataFile, type DataPath, openData } from '../../edit/data-files.js';
import { offsetsOf, splitLines } from '../../tree/compare.js';
import type { ChangeContext } from '../change-context.js';
import type { KeyRule, KeyRules } from '../change.js';
import { Obstacle, obstacleIn } from '../obstacle.js';
import { adviceFor, keyPathOf, targetOf } from './key-path.js';

/** Applies rules to a JSON or YAML file. Each matches what the file held before any of them. */
export function editDataKeys(path: string, { keys }: KeyRules, { tree, finder }: ChangeContext): void {
  const file = openData(tree, path);
  const report = (at: DataPath, message: string): void => {
    const [text, { line, column }] = [tree.text(path)!, file?.placeOf(at) ?? { line: 1, column: 1 }];
    finder.scope.reportAt?.({ path, text, offset: offsetsOf(splitLines(text))[line - 1]! + column - 1, message });
  };
  const found = Object.entries(keys).flatMap(([key, rule]) => {
    const steps = keyPathOf(key);
    const names = rule.gather ?? [steps.at(-1)!];
    if (!file && names.some((name) => tree.text(path)!.includes(name)))
      report([], `This file cannot be parsed. ${adviceFor(steps, rule)}`);
    const places = file ? placesOf(file.value, steps, 'default' in rule || rule.gather !== undefined) : [];
    return places.map((at) => ({ at, steps, rule }));
  });
  for (const { at, steps, rule } of found) {
    const before = tree.text(path)!;
    const obstacle = obstacleIn(() => {
      applyRule(file!, at, steps, rule);
      if (!rule.remove && commentsIn(tree.text(path)!) < commentsIn(before))
        throw new Obstacle('A comment would be lost in the move.');
    });
    if (obstacle === undefined) continue;
    tree.write(path, before);
    report(file!.get(at) === undefined ? at.slice(0, -1) : at, `${obstacle} ${adviceFor(steps, rule)}`.trim());
  }
}

function commentsIn(text: string): number {
  return text.split(/(?:^|\s)(?:#|\/\/|\/\*)/).length;
}

/** The places that a key path leads to. With `orMissing`, those where its last keys are not there yet count too. */
function placesOf(value: unknown, [step, ...rest]: string[], orMissing: boolean): DataPath[] {
  if (step === undefined) return value !== undefined || orMissing ? [[]] : [];
  const isOpen = step === '[]' ? Array.isArray(value) : step === '*' && isRecord(value);
  if (/^(\[\]|\*)$/.test(step) ? !isOpen : value !== undefined && !isRecord(value)) return [];
  const keys = isOpen ? Object.keys(value as object).map((key) => (step === '[]' ? Number(key) : key)) : [step];
  return keys.flatMap((key) =>
    placesOf((value as Record<string, unknown> | undefined)?.[key], rest, orMissing).map((inside) => [key, ...inside]),
  );
}

function applyRule(file: DataFile, at: DataPath, steps: string[], rule: KeyRule): void {
  const old = file.get(at);
  if (rule.report !== undefined) throw new Obstacle('');
  if (rule.remove) return removeWithParents(file, at, steps);
  if (rule.gather) {
    const moved = rule.gather.filter((key) => file.get([...at.slice(0, -1), key]) !== undefined);
    for (const key of moved) move(file, [...at.slice(0, -1), key], [...at, key], steps);
    return moved.length > 0 && rule.value !== undefined ? file.set(at, wrapped(rule.value, file.get(at))) : undefined;
  }
  if (old === undefined) return file.set(at, rule.default);
  if (rule.values && typeof old !== 'object' && Object.hasOwn(rule.values, old as string))
    file.set(at, rule.values[old as string]);
  if (rule.value !== undefined) file.set(at, wrapped(rule.value, old));
  const target = targetOf(steps, rule).map((step, index) => (step === steps[index] ? at[index]! : step));
  if (target.join() !== at.join()) move(file, at, target, steps);
}

function wrapped(template: string, value: unknown): unknown {
  const json = template.replace(/'([^'"\\]*)'/g, '"$1"').replace(/(?<=[{,]\s*)([\w$]+)(?=\s*:)/g, '"$1"');
  try {
    return JSON.parse(json.replaceAll('$v', () => JSON.stringify(value)));
  } catch {
    throw new Obstacle('The new value is code, which this file cannot hold.');
  }
}

function move(file: DataFile, from: DataPath, to: DataPath, steps: string[]): void {
  const value = file.get(from);
  if (from.every((step, index) => step === to[index]))
    return file.set(
      from,
      to.slice(from.length).reduceRight((inside, key) => ({ [key]: inside }), value),
    );
  const isBlocked = to.some(
    (_, length) =>
      ![undefined, 'object'].includes(
        file.get(to.slice(0, length)) === undefined ? undefined : typeof file.get(to.slice(0, length)),
      ),
  );
  if (isBlocked || file.get(to) !== undefined) throw new Obstacle(`${to.join('.')} is set here as well.`);
  if (from.slice(0, -1).join() === to.slice(0, -1).join()) return file.rename(from, String(to.at(-1)));
  file.set(to, value);
  removeWithParents(file, from, steps);
}

function removeWithParents(file: DataFile, at: DataPath, steps: string[]): void {
  file.remove(at);
  const parent = at.slice(0, -1);
  const isEmptied = parent.length > 0 && Object.keys(file.get(parent) ?? {}).length === 0;
  if (isEmptied && !/^(\[\]|\*)$/.test(steps[parent.length - 1]!)) removeWithParents(file, parent, steps);
}
