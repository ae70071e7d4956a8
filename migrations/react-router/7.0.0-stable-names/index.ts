import { type Change, defineMigration } from 'depmigrate';
import { MODULES, ROUTER_FACTORIES, findCalls, findElements } from '../api.js';

const EXPORTS = [
  'useBlocker',
  'useViewTransitionState',
  'data',
  'Blocker',
  'BlockerFunction',
  'DataStrategyFunction',
  'DataStrategyFunctionArgs',
  'DataStrategyMatch',
  'PatchRoutesOnNavigationFunction',
];
const NAVIGATIONS = [
  'useNavigate()',
  'useSubmit()',
  'useFetcher().submit',
  'useFetcher().load',
  'useSearchParams().1',
  'createBrowserRouter().navigate',
];

/** Late releases of version 6 dropped `unstable_` from these names, so code for an earlier one still has it. */
export default defineMigration((context) => {
  const { usages, edit, apply } = context;
  apply(
    EXPORTS.map((to): Change => ({ kind: 'renameExport', from: `unstable_${to}`, to })),
    { module: MODULES },
  );
  const optionsOf = (paths: string[]) => findCalls(context, paths).flatMap((call) => call.getArguments().slice(1));
  const navigations = [
    ...optionsOf(NAVIGATIONS),
    ...findElements(context, ['Link', 'NavLink', 'Form', 'useFetcher().Form']),
  ];
  const routers = optionsOf(ROUTER_FACTORIES);
  const keys = {
    viewTransition: navigations,
    flushSync: navigations,
    dataStrategy: routers,
    patchRoutesOnNavigation: routers,
  };
  for (const [to, objects] of Object.entries(keys)) {
    for (const property of usages.options(objects, `unstable_${to}`, { advice: `unstable_${to} is now ${to}.` }))
      edit.rename(property, to);
  }
});
