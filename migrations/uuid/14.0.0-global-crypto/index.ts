import { defineMigration } from 'depmigrate';

export default defineMigration(({ manifests, usages, report }) => {
  for (const place of manifests.nodeBelow('20.0.0').filter(() => usages.imports().length > 0))
    report(place, 'uuid needs the global crypto of Node 20. Raise engines.node, or stay on uuid 13.');
});
