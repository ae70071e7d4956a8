import { defineMigration } from 'depmigrate';

const PARTS =
  'circus cli config diff each environment-jsdom environment-node haste-map matcher-utils message-util mock resolve runner runtime snapshot util validate watcher worker';
const SCOPED =
  'console core environment expect expect-utils fake-timers reporters test-result test-sequencer transform types';
const PACKAGES = [
  'jest',
  ...PARTS.split(' ').map((part) => `jest-${part}`),
  ...SCOPED.split(' ').map((part) => `@jest/${part}`),
];

export default defineMigration(({ usages, report }) => {
  for (const name of PACKAGES) {
    for (const literal of usages.imports(`${name}/build`))
      report(literal, `${name} is one bundled file now, with nothing under build/. Use what "${name}" itself exports.`);
  }
});
