import { defineMigration } from 'depmigrate';
import { chainApi } from 'depmigrate/codemods';

const ROUTE = `{
  path: 'reports',
  loadChildren: () => import('@example/reports').then((module) => module.routes),
}`;

export default defineMigration(async ({ tree }) => {
  // Under `strict`, an array or class that has been renamed stops the run.
  const open = (path: string) => chainApi(tree.read(path, 'utf8')!).setTree(tree).setDefaults({ strict: true });

  const routes = open('src/app/routes.ts');
  routes.insert.inArray({
    varId: 'routes',
    code: ROUTE,
    insert: { relative: 'before', findElement: (route) => route.getText().includes("'**'") },
  });
  await routes.saveFile('src/app/routes.ts');

  const service = open('src/app/report-source.ts');
  service.insert
    .importId({ importFileRef: '@angular/core', importId: 'Injectable' })
    .classDecorator({ classId: 'ReportSource', code: "@Injectable({ providedIn: 'root' })" });
  await service.saveFile('src/app/report-source.ts');
});
