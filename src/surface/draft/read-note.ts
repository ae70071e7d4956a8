/** What a deprecation note says to use. */
export interface Named {
  /** `['faker', 'person']` for `faker.person`. */
  steps: string[];
  module?: string;
}

const VERB = String.raw`(?:use|prefer|call|import|switch to|migrate to|rename[ds]? (?:to|as)|replace[ds]? (?:it )?(?:by|with)|superseded by|in favou?r of|now(?: called| named)?|moved to|alias (?:of|for))`;
const NOUN = String.raw`(?: (?:function|method|option|prop|property|field|type|hook|component|class|interface|export))?`;
const NAME = String.raw`<?([\w$]+(?:[.#][\w$]+)*)(?:\((?:\.\.\.|…)?\)| ?/?>)?`;
const ADVICE = new RegExp(
  String.raw`\b${VERB}:? (?:import )?(?:the )?(?:named export )?(?:\{ ?([\w$]+) ?\}|${NAME})${NOUN}(?: from (@?[\w.-]*\w(?:/[\w.-]*\w)*))?`,
  'gi',
);

/** The words that a note may have besides its advice. Any other could be a condition or a caveat. */
const FILLER = new Set(
  `a an and as be been class component default deprecated export field from function future has hook in instead interface is it
  its legacy major method name next of old option please prop property release removal removed renamed scheduled should since
  soon the this to type upcoming version was will you`.split(/\s+/),
);

/**
 * The one replacement that a note names. `isPlain` if the note says nothing else: no second choice, no arguments to add,
 * no condition.
 */
export function readNote(note: string, oldName: string): (Named & { isPlain: boolean }) | undefined {
  const text = note.replace(/[`'"*]/g, '').replace(/\bis now deprecated\b/gi, 'is deprecated');
  const [match] = text.matchAll(ADVICE);
  if (!match) return undefined;
  const rest = `${text.slice(0, match.index)} ${text.slice(match.index + match[0].length)}`;
  const words =
    rest.replace(/(?:see:? )?https?:\S+|\bv?\d+(?:\.[\dx]+)*\b/gi, ' ').match(/[\w$]+|[^\s\w$.,;:!–—-]/g) ?? [];
  const isChained = /^\.[\w$]/.test(text.slice(match.index + match[0].length));
  return {
    steps: (match[1] ?? match[2]!).split(/[.#]/).filter((step) => step !== 'prototype'),
    module: match[3],
    isPlain: !isChained && words.every((word) => word === oldName || FILLER.has(word.toLowerCase())),
  };
}
