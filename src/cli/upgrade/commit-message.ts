import { placeFindings } from '../../engine/findings.js';
import { usesConventionalSubjects } from '../../git/make-commit.js';
import { titleOf } from '../../upgrade/step.js';
import type { StepOutcome } from '../../upgrade/upgrade-run.js';
import { cutShort } from '../../wording.js';
import { printable } from '../terminal.js';
import { reportOutcome } from './conclude-upgrade.js';

const WIDTH = 72;
const MAX_ITEMS = 40;

/** The message of a step's commit: its versions, migrations, findings and notes. */
export function commitMessage(root: string, outcome: StepOutcome): string {
  const { step, findings, typeErrors, applied } = outcome;
  const { packages, migrations, notes } = reportOutcome(outcome);
  const placed = placeFindings([...findings, ...typeErrors], (path) => applied!.result.tree.text(path));
  const what =
    step.moves.length > 0 ? `upgrade ${titleOf(step)}` : `migrate ${applied!.result.request.packages.join(', ')}`;
  const subject = usesConventionalSubjects(root) ? `chore(deps): ${what}` : what[0]!.toUpperCase() + what.slice(1);
  const sections = {
    Versions: packages.map(({ name, from, to, reason }, index) => {
      const why = step.moves[index]!.kind === 'asked' && reason === step.moves[index]!.reason ? '' : ` (${reason})`;
      return `${name} ${to ? `${from || 'unknown'} to ${to}` : 'is removed'}${why}`;
    }),
    Migrations: migrations,
    'Findings, left to settle by hand': placed.map(
      ({ path, line, message }) => `${path}:${line} ${cutShort(message, 400)}`,
    ),
    Notes: [...step.heldBack, ...notes],
  };
  const blocks = Object.entries(sections)
    .filter(([, items]) => items.length > 0)
    .map(([title, items]) => {
      const rest = items.length > MAX_ITEMS ? [`and ${items.length - MAX_ITEMS} more`] : [];
      return [title, ...[...items.slice(0, MAX_ITEMS), ...rest].map(toItem)].join('\n');
    });
  return `${[cutShort(printable(subject), WIDTH), ...blocks].join('\n\n')}\n`;
}

/** Indented, so that no text can start a line as a trailer or a comment; and with no `[skip ci]` or `#1` that a host would act on. */
function toItem(text: string): string {
  const inert = printable(text)
    .replace(/\[(?=(skip[ -]\w+|\w+[ -]skip|no ci)\])/gi, '[ ')
    .replace(/#(?=\d)/g, '# ');
  return `- ${inert.match(new RegExp(`\\S.{0,${WIDTH - 3}}(?=\\s|$)|\\S{1,${WIDTH - 2}}`, 'g'))?.join('\n  ') ?? ''}`;
}
