import { defineMigration } from 'depmigrate';
import { instancesIn } from '../instances.js';
import { migrateMethods } from '../migrate-methods.js';

export default defineMigration((context) => {
  const { module } = instancesIn(context);
  context.apply([{ kind: 'renameExport', from: 'default', to: 'faker', module, interop: false }]);
  context.edit.flush();
  migrateMethods(context, {
    'random.number': { to: 'datatype.number' },
    'random.float': { to: 'datatype.float' },
    'random.uuid': { to: 'datatype.uuid' },
    'random.boolean': { to: 'datatype.boolean' },
    '{random.hexaDecimal,datatype.hexaDecimal}': { to: 'datatype.hexadecimal' },
    '{random.arrayElement,helpers.randomize}': { to: 'helpers.arrayElement' },
    'random.arrayElements': { to: 'helpers.arrayElements' },
    'random.image': { to: 'image.image' },
    'name.title': { to: 'name.jobTitle' },
    'random.objectElement': { advice: 'is gone. Use helpers.objectValue or helpers.objectKey.' },
    time: { advice: 'is gone. Format the result of faker.date.recent(), or of new Date().' },
    'helpers.{createCard,contextualCard,userCard,createTransaction}': {
      advice: 'is gone. Build the object from the fields that you need.',
    },
  });
});
