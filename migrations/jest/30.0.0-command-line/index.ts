import { defineMigration } from 'depmigrate';
import { type Command, programsOf, visitCommands } from '../../common/package-scripts.js';

const FLAG = /--(testPathPattern|test-path-pattern)(?![\w-])/;
const ADVICE = 'If this reaches Jest, write --testPathPatterns: --testPathPattern is gone.';
/** These run a Jest of their own. */
const OWN_JEST = /^(react-scripts|react-app-rewired|craco|vue-cli-service|tsdx)$/;

export default defineMigration((context) => {
  visitCommands(context, '--', (command) => {
    const { program, args, replace, report } = command;
    for (const word of args.filter(({ text }) => FLAG.exec(text)?.index === 0)) {
      const target = finalProgram(command);
      if (target === 'jest') replace(word, FLAG, '$&s');
      else if (!OWN_JEST.test(target)) report(ADVICE);
    }
    if (program === 'jest' && args.some(({ text }) => text === '--init'))
      report('jest --init is gone. Run "npm init jest@latest" instead.');
  });

  const others = context.files('**/*.{yml,yaml,sh}', '**/{Makefile,Dockerfile,launch.json,tasks.json,project.json}');
  for (const path of others) {
    const lines = (context.tree.read(path, 'utf8') ?? '').split('\n');
    const edited = lines.map((line, index) => {
      const column = line.search(FLAG);
      if (column < 0 || /^\s*(#|\/\/)/.test(line)) return line;
      if (/(^|[\s/"'])jest(\.js)?\s[^;&|]*$/.test(line.slice(0, column)))
        return line.replace(new RegExp(FLAG, 'g'), '$&s');
      context.report({ path, line: index + 1, column: column + 1 }, ADVICE);
      return line;
    });
    if (edited.some((line, index) => line !== lines[index])) context.tree.write(path, edited.join('\n'));
  }
});

/** The program that a command's arguments end up at: `npm test -- --flag` appends them to another script. */
function finalProgram({ program, scripts }: Pick<Command, 'program' | 'scripts'>, depth = 0): string {
  const last = Object.hasOwn(scripts, program) && depth < 5 ? programsOf(scripts[program]!).at(-1) : undefined;
  return last === undefined || last === program ? program : finalProgram({ program: last, scripts }, depth + 1);
}
