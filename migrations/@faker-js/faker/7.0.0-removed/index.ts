import { defineMigration } from 'depmigrate';
import { Instances } from '../instances.js';
import { rewriteMethods } from '../rewrite-methods.js';
import type { Rule } from '../rule.js';

const MOVED = {
  'random.number': 'datatype.number',
  'random.float': 'datatype.float',
  'random.uuid': 'datatype.uuid',
  'random.boolean': 'datatype.boolean',
  'random.hexaDecimal': 'datatype.hexadecimal',
  'random.arrayElement': 'helpers.arrayElement',
  'random.arrayElements': 'helpers.arrayElements',
  'random.image': 'image.image',
  'helpers.randomize': 'helpers.arrayElement',
  'datatype.hexaDecimal': 'datatype.hexadecimal',
  'name.title': 'name.jobTitle',
};

const RULES: Rule[] = [
  ...Object.entries(MOVED).map(([from, to]) => ({ from, to })),
  {
    from: 'random.objectElement',
    advice: 'faker.random.objectElement is gone. Use helpers.objectValue or helpers.objectKey.',
  },
  { from: 'time', advice: 'faker.time is gone. Format the result of faker.date.recent(), or of new Date().' },
  ...['createCard', 'contextualCard', 'userCard', 'createTransaction'].map((name) => ({
    from: `helpers.${name}`,
    advice: `faker.helpers.${name} is gone. Build the object from the fields that you need.`,
  })),
];

export default defineMigration((context) => {
  const { module } = new Instances(context);
  context.apply([{ kind: 'renameExport', from: 'default', to: 'faker' }], { module, interop: false });
  context.edit.flush();
  rewriteMethods(context, RULES);
});
