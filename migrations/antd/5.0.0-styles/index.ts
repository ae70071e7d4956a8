import { defineMigration } from 'depmigrate';

const RESET = 'antd/dist/reset.css';
const DEFAULT_THEME = /\bantd\/dist\/antd(\.variable)?(\.min)?\.css/;
const GONE = [
  /\bantd\/dist\/antd(\.(dark|compact|variable))?(\.min)?(\.css|\.less)/,
  /\bantd\/dist\/([a-z]+-)?theme\b/,
  /\bantd\/(es|lib)\/style\/(color|core|mixins|themes)\//,
  /\bantd\/(es|lib)\/([\w-]+\/)?style\/(css\b|(?!reset)[\w-]+\.(css|less))/,
];
const IMPORT_RULE = /^[ \t]*@import.*/gm;
const IMPORT_PLUGIN = /libraryName['"]?\s*:\s*['"]antd['"]/;
const ADVICE = `antd 5 does not ship this file. Import ${RESET} for the base styles, and set a theme with ConfigProvider.`;

const isGone = (text: string): boolean => GONE.some((pattern) => pattern.test(text));

/** Components bring their own styles now, so all that is left of the default stylesheet is its reset. */
export default defineMigration(({ edit, files, report, tree, usages }) => {
  function reportLines(path: string, matches: (line: string) => boolean, message: string): void {
    for (const [index, line] of (tree.read(path, 'utf8') ?? '').split('\n').entries()) {
      if (matches(line)) report({ path, line: index + 1, column: 1 }, message);
    }
  }

  for (const specifier of usages.imports('antd')) {
    const text = specifier.getText();
    if (DEFAULT_THEME.test(text)) edit.replace(specifier, text.replace(DEFAULT_THEME, RESET));
    else if (isGone(text)) report(specifier, ADVICE);
  }

  // As text, since editCss does not parse Less.
  for (const path of files('**/*.{css,scss,less}')) {
    const text = tree.read(path, 'utf8') ?? '';
    const migrated = text.replace(IMPORT_RULE, (rule) => rule.replace(DEFAULT_THEME, RESET));
    if (migrated !== text) tree.write(path, migrated);
    reportLines(path, (line) => line.trimStart().startsWith('@import') && isGone(line), ADVICE);
  }

  for (const path of files('**/{.babelrc,.babelrc.*,*.config.*,config-overrides.js,package.json}')) {
    reportLines(path, (line) => IMPORT_PLUGIN.test(line), 'antd 5 does not support babel-plugin-import. Remove this.');
  }
});
