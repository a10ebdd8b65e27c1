/** The `costshare` command: picks the subcommand, and turns failures into messages and exit codes. */
import { version } from '../../package.json';
import { CostshareError, InputError, LimitError, quote, StoppedError } from '../errors';
import { Call, EXIT } from './call';
import { COMMANDS } from './commands';
import { COMMON_FLAGS, flagsHelp, parseFlags } from './flags';
import type { Io } from './io';
import { IMPORT_FLAGS } from './load';
import { printable } from './table';

export { processIo } from './io';

const OVERVIEW = `Costshare splits a joint cost or gain so that nobody walks away.

Usage: costshare COMMAND FILE [flags]

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(12)}${summary}`).join('\n')}

FILE is a game file, a spreadsheet or another tool's file; - is standard input.
costshare COMMAND --help lists the flags of a command.
Exit codes: 0 done; 1 unstable split or wrong proof; 2 bad input; 3 a size or time limit.
`;

export async function main(args: readonly string[], io: Io): Promise<number> {
  try {
    return await dispatch(args, io);
  } catch (error) {
    const known = error instanceof CostshareError;
    const message = known
      ? error.message
      : `an internal fault; please report it with the file: ${error}`;
    io.err(`${io.columns > 0 ? '\r\x1b[K' : ''}costshare: ${printable(message)}\n`);
    if (!known && process.env.COSTSHARE_DEBUG) throw error;
    if (error instanceof LimitError || error instanceof StoppedError) return EXIT.limit;
    return known ? EXIT.badInput : EXIT.fault;
  }
}

async function dispatch([name, ...args]: readonly string[], io: Io): Promise<number> {
  if (name === undefined) {
    io.err(OVERVIEW);
    return EXIT.badInput;
  }
  if (name === 'help' && args.length > 0) return dispatch([args[0], '--help'], io);
  if (['help', '--help', '-h', '--version'].includes(name)) {
    io.out(name === '--version' ? `${version}\n` : OVERVIEW);
    return EXIT.done;
  }
  const entry = COMMANDS.get(name);
  if (!entry)
    throw new InputError(`${quote(name)} is not a command; use ${[...COMMANDS.keys()].join(', ')}`);

  const command = await entry.load();
  const usage = ['costshare', name, ...command.operands, '[flags]'].join(' ');
  const own = { ...command.flags, ...COMMON_FLAGS };
  if (args.includes('--help') || args.includes('-h')) {
    io.out(
      `Usage: ${usage}\n  ${entry.summary}\n\n${flagsHelp(own)}\n\nReading files:\n${flagsHelp(IMPORT_FLAGS)}\n`,
    );
    return EXIT.done;
  }
  const parsed = parseFlags(args, { ...IMPORT_FLAGS, ...own });
  const needed = command.operands.filter((operand) => !operand.startsWith('['));
  if (parsed.operands.length < needed.length) {
    throw new InputError(`${needed[parsed.operands.length]} is missing. Usage: ${usage}`);
  }
  if (parsed.operands.length > command.operands.length) {
    throw new InputError(
      `${quote(parsed.operands[command.operands.length])} is one word too many. Usage: ${usage}`,
    );
  }
  return command.run(new Call(parsed, io));
}
