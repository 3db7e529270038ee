import { Command, CommanderError, Option } from 'commander';
import { description, version } from '../../package.json';
import { CSV_STYLES } from '../scenario/csv.ts';
import { check } from './check.ts';
import { CallError, Exit } from './exit.ts';
import { type ExportOptions, exportPage } from './export.ts';
import { type FlashOptions, flash } from './flash.ts';
import { type FormatOptions, fmt } from './fmt.ts';
import { ignoreClosedPipes, say } from './output.ts';
import { type RunOptions, run } from './run.ts';
import { type SendOptions, send } from './send.ts';
import { DEFAULT_PORT, type ServeOptions, serve } from './serve.ts';
import { type TestOptions, test } from './test.ts';

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function csvStyleOption(): Option {
  return new Option(
    '--csv-style <style>',
    'write the CSV file for a spreadsheet: semicolon has decimal commas, as in most of Europe',
  ).choices(Object.keys(CSV_STYLES));
}

export async function main(args: readonly string[]): Promise<Exit> {
  ignoreClosedPipes();
  let exit: Exit = Exit.fine;
  const finish = async (result: Promise<Exit>): Promise<void> => {
    exit = await result;
  };
  const katydid = new Command('katydid').description(description).version(version).exitOverride();
  katydid.hook('preAction', (_katydid, verb) => {
    const { csv, csvStyle } = verb.opts<TestOptions>();
    if (csvStyle && csv === undefined) throw new CallError('--csv-style needs --csv, with a file to write.');
  });

  katydid
    .command('serve')
    .description('serve the editor and open it in a browser (the default)')
    .option('--port <number>', `the port to listen on (default: ${DEFAULT_PORT}, or the next free one)`)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--no-open', 'do not open a browser')
    .action((options: ServeOptions) => finish(serve(options)));

  katydid
    .command('run')
    .description('run programs on the simulated Cricket and print the trace')
    .argument('[files...]', '.logo or .katydid files; - is standard input')
    .option('-e, --eval <code>', 'run this code')
    .option('--json', 'print the trace as JSON Lines')
    .option('--wav <file>', 'save what was heard as a WAV file')
    .option('--csv <file>', 'save what was collected as a CSV file')
    .addOption(csvStyleOption())
    .option('--ports <devices>', 'what is in ports a to d, such as "light - motor touch"')
    .option('--second <code>', "the Second Wand's stack")
    .option('--for <seconds>', 'when to stop (default: 60)')
    .option('--seed <number>', 'the seed for random (default: 1)')
    .option('--at <input>', 'an input, such as "1.5 touch 1"; may be given many times', collect)
    .option('--follow <piece>', 'trace where a piece of the invention is; may be given many times', collect)
    .action((files: string[], options: RunOptions) => finish(run(files, options)));

  katydid
    .command('check')
    .description('print every error and warning')
    .argument('<files...>', '.logo or .katydid files; - is standard input')
    .action((files: string[]) => finish(check(files)));

  katydid
    .command('test')
    .description('run programs against their ;; lines')
    .argument('<paths...>', '.logo or .katydid files, or folders to search for them')
    .option('--scenario <file>', "a file of ;; lines to use in place of each program's own")
    .option('--csv <file>', 'save the marks as a CSV file')
    .addOption(csvStyleOption())
    .action((paths: string[], options: TestOptions) => finish(test(paths, options)));

  katydid
    .command('fmt')
    .description('format programs in place, keeping their comments')
    .argument('<files...>', '.logo files; - formats standard input onto standard output')
    .option('--check', 'change nothing, and fail if a file is not formatted')
    .action((files: string[], options: FormatOptions) => finish(fmt(files, options)));

  katydid
    .command('export')
    .description('save a project as one web page that plays it, with no editor and no network')
    .argument('<file>', 'a .logo or .katydid file; - is standard input')
    .argument('<page>', 'the .html file to write')
    .option('--kiosk', 'start by itself, and start afresh after a quiet minute')
    .action((file: string, page: string, options: ExportOptions) => finish(exportPage(file, page, options)));

  const portHelp = "the board's serial port, such as /dev/ttyACM0 or COM3 (default: the only likely one)";
  const boardCommand = (name: string): Command =>
    katydid
      .command(name)
      .addOption(new Option('--board <kind>', 'which kind of board').choices(['uno', 'microbit']))
      .option('--port <name>', portHelp)
      .addOption(
        new Option('--drive <folder>', "a micro:bit's MICROBIT drive, to copy a hex to").conflicts('port'),
      )
      .addOption(
        new Option('--hex <file>', "save a micro:bit's hex, to copy by hand").conflicts(['port', 'drive']),
      )
      .hook('preAction', (command) => {
        const { board, hex, drive } = command.opts<FlashOptions>();
        if (board === 'uno' && (hex ?? drive) !== undefined)
          throw new CallError('--hex and --drive are for a micro:bit.');
      });

  boardCommand('flash')
    .description('install the firmware on a micro:bit V2, an Arduino Uno R3 or a classic Nano')
    .action((options: FlashOptions) => finish(flash(options)));

  boardCommand('send')
    .description('start a program on a real board, and save it there')
    .argument('<file>', 'a .logo or .katydid file; - is standard input')
    .option('--cricket <name>', 'which Cricket, if the project has several')
    .action((file: string, options: SendOptions) => finish(send(file, options)));

  // Commander's own default command would take a misspelt verb for an argument of `serve`.
  const isServe = args[0] === undefined || /^--(?:port|host|no-open)/.test(args[0]);
  try {
    await katydid.parseAsync(isServe ? ['serve', ...args] : args, { from: 'user' });
    return exit;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.fine : Exit.wrongCall;
    if (!(error instanceof CallError)) throw error;
    say(`katydid: ${error.message}`);
    return Exit.wrongCall;
  }
}
