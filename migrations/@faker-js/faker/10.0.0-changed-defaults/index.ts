import { defineMigration } from 'depmigrate';
import type { Method } from '../method.js';
import { migrateMethods } from '../migrate-methods.js';
import { reportUnseen } from '../unseen.js';

/** With no word of the wanted length, these now throw instead of taking any. */
const WORD: Method = {
  positional: ['length'],
  when: ({ options, isOpen }) => isOpen || 'length' in options,
  defaults: { strategy: 'any-length' },
};

export default defineMigration((context) => {
  migrateMethods(context, {
    'lorem.word': WORD,
    'word.{adjective,adverb,conjunction,interjection,noun,preposition,verb,sample}': WORD,
  });
  reportUnseen(context);
});
