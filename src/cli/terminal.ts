import type { ChalkInstance } from 'chalk';

export interface Output {
  write(chunk: string | Buffer): unknown;
  isTTY?: boolean;
  columns?: number;
}

/** The process, as far as commands touch it. Tests pass their own. */
export interface Io {
  cwd: string;
  env: Record<string, string | undefined>;
  stdout: Output;
  stderr: Output;
}

export type Colour = 'red' | 'green' | 'yellow' | 'cyan' | 'bold' | 'dim';
export type Paint = (colour: Colour, text: string) => string;

/** Text from a user's files with its control characters made visible, so that it cannot drive the terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === '\n' ? ' ' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Colours for one stream. chalk is loaded only if they will show. */
export async function paintFor(output: Output, env: Io['env']): Promise<Paint> {
  const isForced = env['FORCE_COLOR'] !== undefined && !/^(0|false)$/.test(env['FORCE_COLOR']);
  if (env['NO_COLOR'] || !(isForced || (output.isTTY && env['TERM'] !== 'dumb'))) return (_, text) => text;
  const chalk: ChalkInstance = new (await import('chalk')).Chalk({ level: 1 });
  return (colour, text) => chalk[colour](text);
}

/** A line on a terminal that says what is being worked on, and is gone when `clear` is called. */
export function progressLine({ stderr, env }: Io): { show(message: string): void; clear(): void } {
  const isOn = stderr.isTTY === true && env['TERM'] !== 'dumb';
  const write = (text: string): void => void (isOn && stderr.write(`\r\x1b[2K${text}`));
  return {
    show: (message) => write(printable(`Running ${message}…`).slice(0, (stderr.columns || 80) - 1)),
    clear: () => write(''),
  };
}

const PULSE_SECONDS = { terminal: 1, log: 30 };

/** Says that something long has begun, and shows how long it has been going: on the progress line, or now and then in a log. */
export async function during<Result>(io: Io, what: string, work: () => Promise<Result>): Promise<Result> {
  const line = progressLine(io);
  const started = Date.now();
  const pulse = (): void => {
    const elapsed = `${what}, ${Math.round((Date.now() - started) / 1000)} s`;
    if (io.stderr.isTTY) line.show(elapsed);
    else io.stderr.write(`${printable(`Still running ${elapsed}.`)}\n`);
  };
  line.clear();
  io.stderr.write(`${printable(`Running ${what}.`)}\n`);
  const timer = setInterval(pulse, PULSE_SECONDS[io.stderr.isTTY ? 'terminal' : 'log'] * 1000);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    line.clear();
  }
}

/** Whether a person is at the terminal to answer a question. */
export function canAsk(io: Io): boolean {
  return io.stderr === process.stderr && io.stderr.isTTY === true && process.stdin.isTTY && !io.env['CI'];
}

/** `1 file`, `2 files`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
