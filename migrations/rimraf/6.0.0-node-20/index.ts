import { defineMigration } from 'depmigrate';

export default defineMigration(({ manifests, usages, report }) => {
  for (const place of manifests.nodeBelow('20.0.0').filter(() => usages.imports().length > 0))
    report(place, 'rimraf 6 needs Node 20. Raise engines.node, or stay on rimraf 5.');
});
