import { defineMigration } from 'depmigrate';

const OLD_LINK = /^(\/\/ Jest Snapshot v1, )https:\/\/goo\.gl\/fbAQLP(?=\r?\n|$)/;

export default defineMigration(({ files, tree }) => {
  for (const path of files('**/*.{snap,storyshot}')) {
    const text = tree.read(path, 'utf8') ?? '';
    if (OLD_LINK.test(text)) tree.write(path, text.replace(OLD_LINK, '$1https://jestjs.io/docs/snapshot-testing'));
  }
});
