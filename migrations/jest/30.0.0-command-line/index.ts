import { defineMigration } from 'depmigrate';

const FLAG = /--(testPathPattern|test-path-pattern)(?![\w-])/g;
const ADVICE = 'If this reaches Jest, write --testPathPatterns: --testPathPattern is gone.';
/** These run a Jest of their own. */
const OWN_JEST = /\b(react-scripts|react-app-rewired|craco|vue-cli-service|tsdx)\b/;

export default defineMigration(({ commands, files, tree, report }) => {
  const texts = files('**/*.{yml,yaml,sh}', '**/{Makefile,Dockerfile,launch.json,tasks.json,project.json}');
  commands('--', (command) => {
    for (const word of command.args) {
      if (command.program === 'jest' && word.text === '--init')
        command.report('jest --init is gone. Run "npm init jest@latest" instead.');
      if (word.text.search(FLAG) !== 0) continue;
      if (command.finalProgram === 'jest') command.replace(word, FLAG, '$&s');
      else if (!OWN_JEST.test(command.finalProgram) && !texts.includes(command.path)) command.report(ADVICE);
    }
  });

  // In these files the flag also stands where no command is parsed: in a variable, a recipe or a list of arguments.
  for (const path of texts) {
    const lines = (tree.read(path, 'utf8') ?? '').split('\n');
    const edited = lines.map((line, index) => {
      const column = line.search(FLAG);
      if (column < 0 || /^\s*(#|\/\/)/.test(line) || OWN_JEST.test(line)) return line;
      if (/(^|[\s/"'])jest(\.js)?\s[^;&|]*$/.test(line.slice(0, column))) return line.replace(FLAG, '$&s');
      report({ path, line: index + 1, column: column + 1 }, ADVICE);
      return line;
    });
    if (edited.some((line, index) => line !== lines[index])) tree.write(path, edited.join('\n'));
  }
});
