import { defineMigration } from 'depmigrate';

const PICKERS = ['Calendar', 'DatePicker', 'DatePicker.*', 'TimePicker', 'TimePicker.RangePicker'];

/** Reports the pickers of files that use Moment. Its API is not that of Day.js, so the swap is left to a person. */
export default defineMigration(({ report, usages }) => {
  const withMoment = new Set(usages.imports('moment').map((specifier) => specifier.getSourceFile()));
  const pickers = usages.elements(PICKERS, {
    subpaths: true,
    escapes: 'never',
    where: (node) => withMoment.has(node.getSourceFile()),
  });
  for (const picker of pickers) {
    report(picker, 'This takes and gives Day.js values now, and the file uses Moment. Make its dates with dayjs.');
  }
});
