import { defineMigration, reportEsmOnly, versions } from 'depmigrate';

export default defineMigration((context) => {
  const { manifests, workspaces, report } = context;
  reportEsmOnly(context);
  for (const place of manifests.nodeBelow('22.22.0'))
    report(place, 'React Router 8 needs Node 22.22. Raise engines.node, or stay on React Router 7.');
  for (const near of workspaces.map((workspace) => `${workspace}/package.json`)) {
    const vite = manifests.rangeOf('@react-router/dev', near) ? { vite: '7.0.0' } : {};
    for (const [name, lowest] of Object.entries({ react: '19.2.7', 'react-dom': '19.2.7', ...vite })) {
      if (versions.isAtLeast(manifests.versionOf(name, near) ?? lowest, lowest)) continue;
      const keys = ['dependencies', 'devDependencies', 'peerDependencies'].map((field) => [field, name]);
      const [place] = manifests
        .above(near)
        .flatMap((file) => keys.filter((key) => file.get(key)).map((key) => file.placeOf(key)));
      report(place ?? { path: near }, `React Router 8 needs ${name} ${lowest}. Upgrade it, or stay on React Router 7.`);
    }
  }
});
