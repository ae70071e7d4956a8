import { defineMigration, editCss, editJson, editYaml } from 'depmigrate';

/** theme-kit 2 calls its primary colour the accent: in code, in its config file, and in its CSS variable. */
export default defineMigration(({ apply, files, tree }) => {
  editJson(tree, 'theme.config.json').rename(['colours', 'primary'], 'accent');
  editYaml(tree, 'theme.config.yml').rename(['colours', 'primary'], 'accent');

  for (const path of files('**/*.{css,scss,vue}')) {
    editCss(tree, path, (root) => {
      root.walkDecls((declaration) => {
        if (declaration.prop === '--kit-primary') declaration.prop = '--kit-accent';
        declaration.value = declaration.value.replace(/(?<=var\(\s*)--kit-primary(?![\w-])/g, '--kit-accent');
      });
    });
  }

  apply([{ kind: 'renameMember', of: 'useTheme()', from: 'primary', to: 'accent' }]);
});
