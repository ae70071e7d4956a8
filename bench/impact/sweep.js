// Writes a program that uses all of a package's old API, one use a line: each export, each member of it or of what it
// gives, each signature, and each option key or prop. It shares no code with depmigrate.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { OPTIONS } from './oracle.js';

const { SymbolFlags, TypeFlags } = ts;

export function writeSweep(project, { package: name, subpaths = [] }) {
  const modules = [name, ...subpaths.map((subpath) => `${name}/${subpath}`)];
  const probe = join(project, 'src/probe.ts');
  mkdirSync(join(project, 'src'), { recursive: true });
  writeFileSync(probe, modules.map((module) => `import {} from '${module}';\n`).join(''));
  const program = ts.createProgram([probe], { ...OPTIONS, typeRoots: [join(project, 'node_modules/@types')] });
  const checker = program.getTypeChecker();
  for (const [index, { moduleSpecifier }] of program.getSourceFile(probe).statements.entries()) {
    const uses = usesOfModule(checker, checker.getSymbolAtLocation(moduleSpecifier), modules[index]);
    for (const [position, lines] of uses.entries())
      writeFileSync(
        join(project, `src/sweep-${index}-${position}.tsx`),
        `declare const any: any;\n${lines.join('\n')}\n`,
      );
  }
  writeFileSync(probe, '');
}

/** The lines for each export. They get a file each, so that edits of two imports never meet. */
function usesOfModule(checker, module, specifier) {
  const isOwn = ({ name, declarations, valueDeclaration }) =>
    /^[a-z$]\w*$/i.test(name) &&
    name !== 'prototype' &&
    declarations?.every(
      (node) => !/node_modules\/(typescript|@types\/(react|node)|csstype)\//.test(node.getSourceFile().fileName),
    ) &&
    !(
      valueDeclaration &&
      ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
    );
  const membersOf = (type) => checker.getApparentType(type.getNonNullableType()).getProperties().filter(isOwn);
  const sample = (type) => {
    const part = (type.isUnion() ? type.types : [type]).find(
      ({ flags }) => flags & (TypeFlags.String | TypeFlags.Number | TypeFlags.StringLiteral),
    );
    return !part
      ? 'any'
      : part.isStringLiteral()
        ? JSON.stringify(part.value)
        : part.flags & TypeFlags.String
          ? "'a'"
          : '1';
  };
  const seen = new Set();

  function usesOfValue(code, type, depth) {
    const signatures = [
      ...type.getCallSignatures().map((signature) => [signature, code]),
      ...type.getConstructSignatures().map((signature) => [signature, `new ${code}`]),
    ];
    const lines = signatures.slice(0, 3).flatMap(([signature, callee], position) => {
      const types = signature.parameters.map((_, index) => signature.getTypeParameterAtPosition(index));
      const given = types.map(sample);
      const call = (list) => `${callee}(${list.join(', ')})`;
      if (
        depth === 0 &&
        /^Use[A-Z]/.test(code) &&
        types[0] &&
        /Element|ReactNode/.test(checker.typeToString(signature.getReturnType()))
      )
        return position > 0 ? [] : membersOf(types[0]).map(({ name }) => `<${code} ${name}={any} />;`);
      const options = types.flatMap((parameter, index) =>
        parameter.getNonNullableType().isClass()
          ? []
          : membersOf(parameter)
              .filter(({ flags }) => flags & SymbolFlags.Optional)
              .map(({ name }) => `${call(given.with(index, `{ ${name}: any }`))};`),
      );
      const shortest = given.slice(0, signature.minArgumentCount);
      const results = position === 0 ? usesOfMembers(call(shortest), signature.getReturnType(), depth + 1) : [];
      return [`${call(shortest)};`, `${call(given)};`, ...options, ...results];
    });
    return [...lines, ...usesOfMembers(code, type, depth + 1)];
  }

  /** A type's members are used once, however many things have that type. */
  function usesOfMembers(code, type, depth) {
    const key = type.aliasSymbol ?? type.symbol ?? type;
    if (depth > 2 || seen.has(key)) return [];
    seen.add(key);
    return membersOf(type).flatMap((member) => [
      `void ${code}.${member.name};`,
      ...usesOfValue(`${code}.${member.name}`, checker.getTypeOfSymbol(member), depth),
    ]);
  }

  const whole = module.exports.get('export=');
  const exported = [
    ...checker.getExportsOfModule(module).filter(({ name }) => /^[a-z$]\w*$/i.test(name) && name !== 'prototype'),
    ...(whole ? [whole] : []),
  ];
  return exported.map((symbol) => {
    const target = symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const name = symbol === whole ? 'default' : symbol.name;
    const local = /^[A-Z]/.test(name) ? `Use${name}` : `use_${name}`;
    const lines = [
      name === 'default'
        ? `import ${local} from '${specifier}';`
        : `import { ${name} as ${local} } from '${specifier}';`,
    ];
    if (target.flags & SymbolFlags.Value) lines.push(...usesOfValue(local, checker.getTypeOfSymbol(target), 0));
    if (target.flags & SymbolFlags.Type) {
      const needed = (target.declarations.find((node) => node.typeParameters)?.typeParameters ?? []).filter(
        (one) => !one.default,
      );
      lines.push(
        `declare const of${local}: ${local}${needed.length > 0 ? `<${needed.map(() => 'any').join(', ')}>` : ''};`,
      );
      lines.push(...usesOfMembers(`of${local}`, checker.getDeclaredTypeOfSymbol(target), 2));
    }
    return [...new Set(lines)];
  });
}
