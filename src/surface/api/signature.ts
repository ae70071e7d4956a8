import { ts } from 'ts-morph';
import { cutShort } from '../../wording.js';
import { noteOn } from './notes.js';

/** One way to call or construct something. */
export interface Signature {
  compiler: ts.Signature;
  isConstructor: boolean;
  /** The fewest and the most arguments. */
  min: number;
  max: number;
  /** The fewest and the most type arguments, where any are given. */
  typeArguments: [number, number];
  /** Its `@deprecated` note. */
  note: string | undefined;
}

export function signaturesOf(checker: ts.TypeChecker, type: ts.Type): Signature[] {
  return [
    ...type.getCallSignatures().map((compiler) => describe(checker, compiler, false)),
    ...type.getConstructSignatures().map((compiler) => describe(checker, compiler, true)),
  ];
}

function describe(checker: ts.TypeChecker, compiler: ts.Signature, isConstructor: boolean): Signature {
  const parameters = compiler.parameters.map((symbol) => {
    const node = symbol.valueDeclaration && ts.isParameter(symbol.valueDeclaration) && symbol.valueDeclaration;
    const type = checker.getTypeOfSymbol(symbol);
    const mayBeVoid = (type.isUnion() ? type.types : [type]).some(({ flags }) => flags & ts.TypeFlags.Void);
    const isRest = !node || node.dotDotDotToken !== undefined;
    return { isRest, isRequired: !isRest && !node.questionToken && !node.initializer && !mayBeVoid };
  });
  const generics = compiler.typeParameters ?? [];
  return {
    compiler,
    isConstructor,
    min: parameters.findLastIndex(({ isRequired }) => isRequired) + 1,
    max: parameters.some(({ isRest }) => isRest) ? Infinity : parameters.length,
    typeArguments: [generics.filter((generic) => !generic.getDefault()).length, generics.length],
    note: compiler.declaration && noteOn(compiler.declaration),
  };
}

/** The parameters as the package writes them, cut short where they are long. */
export function formatParameters(checker: ts.TypeChecker, { compiler }: Signature): string {
  const written = (compiler.declaration?.parameters as readonly ts.Node[] | undefined)?.map((node) => node.getText());
  const text = (written?.join(', ') ?? checker.signatureToString(compiler))
    .replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
    .replace(/\s+/g, ' ');
  return `(${cutShort(text, 120)})`;
}
