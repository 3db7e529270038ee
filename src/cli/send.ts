import { basename } from 'node:path';
import { BoardLink } from '../board/board-link.ts';
import type { ConnectedBoard } from '../board/description.ts';
import { excessOf } from '../board/fit.ts';
import { type Lack, lacksOf } from '../board/lacks.ts';
import { isV1 } from '../board/microbit/profile.ts';
import { type Abilities, abilitiesOf, type Hardware } from '../board/profile.ts';
import { onBoard } from '../cricket/diagnose.ts';
import type { Delivery } from '../cricket/link.ts';
import { PORTS } from '../language/kit.ts';
import { Lines } from '../language/span.ts';
import { keyOf } from '../language/spelling.ts';
import { KATYDID_ENDING } from '../project/open-file.ts';
import type { Listing } from '../scenario/fitting.ts';
import { type Load, prepare } from '../scenario/prepare.ts';
import { findingOf } from '../scenario/simulation.ts';
import { CallError, Exit } from './exit.ts';
import { readListings } from './files.ts';
import { FindingPrinter } from './findings.ts';
import { deliverHex, type HexOptions, V1 } from './microbit.ts';
import { say } from './output.ts';
import { BOARD_NAMED, hasPortOf, type PortOptions, timer, withPort } from './serial-port.ts';

export interface SendOptions extends PortOptions, HexOptions {
  readonly cricket?: string;
}

/** Filling the whole EEPROM takes about 4 s. */
const SAVING_TIMEOUT_MS = 15_000;
const UNPLUGGED = 'the board was unplugged before it had saved the program. Plug it in and send again.';
const SILENT =
  'the board stopped answering before it had saved the program. If it drives a motor, check that the motor has its own batteries.';
const OUTDATED =
  'The board has an earlier firmware, which works. katydid flash updates it, and keeps its program.';
const FIRST_RELEASE =
  'The board has an earlier firmware, which works. katydid flash updates it, for motors that start at low power and a keener sound sensor.\n' +
  "If it was wired for that firmware, add 220 Ω in a light sensor's wire to its pin, and give a resistance sensor 1 MΩ in place of 10 kΩ.";

export async function send(file: string, options: SendOptions): Promise<Exit> {
  const listing = choose(await readListings(file), options.cricket);
  const board = options.board ?? ((options.hex ?? options.drive) === undefined ? undefined : 'microbit');
  const { findings, load, script } = prepare(
    listing,
    board && { overrides: { body: board === 'uno' ? 'cricket' : board } },
  );
  const printer = new FindingPrinter();
  printer.printAll(findings);
  const obstacles = load ? await sendIfItFits(listing.name, load, script.seed, options, printer) : [];
  for (const obstacle of obstacles) say(obstacle);
  printer.finish();
  return printer.hasSeenError || obstacles.length > 0 ? Exit.failed : Exit.fine;
}

/** Gives the reasons why it does not. */
async function sendIfItFits(
  name: string,
  load: Load,
  seed: number | undefined,
  options: SendOptions,
  printer: FindingPrinter,
): Promise<string[]> {
  const obstaclesOn = (hardware: Hardware): string[] =>
    obstaclesTo(name, load, abilitiesOf(hardware), hardware);
  const { uno, microbit } = BOARD_NAMED;
  const isMicrobit = load.body === 'microbit';
  // Opening a port resets its board, which a program that cannot run is not worth.
  const obstacles = obstaclesOn(isMicrobit ? microbit : uno);
  if (obstacles.length > 0)
    return obstaclesOn(microbit).length > 0
      ? obstacles
      : [...obstacles, 'A micro:bit can run it, with --board microbit.'];

  const wantsFile = (options.hex ?? options.drive) !== undefined;
  if (isMicrobit && (wantsFile || (options.port === undefined && !(await hasPortOf(microbit))))) {
    const { first, second, ports } = load;
    const title = basename(name)
      .replace(KATYDID_ENDING, '')
      .replace(/[^\p{L}\p{N}]+/gu, '-');
    await deliverHex(options, `katydid-${title}.hex`, {
      first: first.image,
      second: second?.image,
      ports,
      seed,
    });
    return [];
  }

  return withPort(isMicrobit ? { ...options, board: 'microbit' } : options, async (line, path) => {
    const link = new BoardLink(line, timer);
    link.listen((event) => {
      const finding = findingOf(event, load);
      if (finding) printer.print(onBoard(finding));
    });
    try {
      const { abilities, profile } = await greet(link, path);
      if (isMicrobit && profile !== microbit)
        return [
          `${name}: error: The program is for a micro:bit, and the board on ${path} is not one. Try --board uno.`,
        ];
      const lacks = obstaclesTo(name, load, abilities, profile);
      if (lacks.length > 0) return lacks;
      await deliver(link, load, seed);
    } finally {
      await link.close();
    }
    const ports = PORTS.flatMap((port) => (load.ports[port] ? `${port} ${load.ports[port]}` : []));
    say(`The board on ${path} has started ${name} and saved it.`);
    if (ports.length > 0) say(`Ports: ${ports.join(', ')}.`);
    return [];
  });
}

function choose(listings: readonly Listing[], name: string | undefined): Listing {
  const [chosen, other] = listings.filter(
    ({ cricket }) => name === undefined || keyOf(cricket) === keyOf(name),
  );
  if (chosen && !other) return chosen;
  const names = listings.map(({ cricket }) => `"${cricket}"`).join(', ');
  throw new CallError(`a board takes one Cricket's program. Choose with --cricket from: ${names}.`);
}

function obstaclesTo(name: string, load: Load, abilities: Abilities, hardware: Hardware): string[] {
  const { first, second, sourceOf } = load;
  // Sending nothing would only wipe the program that the board has saved.
  if (
    ![...sourceOf.keys()].some(({ items }) => items.some(({ kind }) => kind === 'stack' || kind === 'when'))
  )
    return [`${name}: error: There is nothing to run. Add a command outside the procedures.`];
  const images = second ? [first.image, second.image] : [first.image];
  const whens = first.image.whens ?? [];
  const { limits } = abilities;
  const { bytes = 0, cells = 0 } = excessOf([...images, ...whens], limits) ?? {};
  return [
    // Both stacks may have a copy of one procedure.
    ...new Set(lacksOf(images, whens, abilities, hardware).map((lack) => explainLack(lack, name, load))),
    bytes > 0 &&
      `${name}: error: The program is too big for the board by ${bytes} ${bytes === 1 ? 'byte' : 'bytes'}. It has room for ${limits.programBytes}.`,
    cells > 0 &&
      `${name}: error: The variables and array items are ${cells} too many for the board. It has room for ${limits.cells}.`,
  ].filter((line) => line !== false);
}

function explainLack(lack: Lack, name: string, { first, second, sourceOf }: Load): string {
  const stack = [first, second, ...(first.whens ?? [])].find((each) => each?.image === lack.image);
  const site = stack?.sourceMap.get(lack.address);
  const source = site && sourceOf.get(site.program);
  const at = source && new Lines(source.text).positionAt(site.span.start);
  const place = at ? `${source.name}:${at.line}:${at.column}` : name;
  const word = site?.word ?? lack.word;
  if (lack.comesWithUpdate)
    return `${place}: error: The board's firmware is too old for \`${word}\`. Update it with katydid flash.`;
  if (lack.missing === 'room')
    return `${place}: error: This board can watch only ${lack.most} \`when\` stacks.`;
  return lack.missing === 'part'
    ? `${place}: error: \`${word}\` needs the part \`${lack.part}\`, which this board does not support.`
    : `${place}: error: This board does not have the word \`${word}\`.`;
}

async function greet(link: BoardLink, path: string): Promise<ConnectedBoard> {
  const greeting = await link.greet();
  const { state } = greeting;
  if (isV1(greeting)) throw new CallError(V1);
  if (state === 'lost') throw new CallError(UNPLUGGED);
  if (state === 'no-answer')
    throw new CallError(
      `Katydid's firmware did not answer on ${path}. Install it with katydid flash, which replaces the board's own program.`,
    );
  if (!link.board)
    throw new CallError(
      `the board on ${path} has another version of the firmware. Replace it with katydid flash.`,
    );
  if (link.isOutdated) say(link.board.isFirstRelease ? FIRST_RELEASE : OUTDATED);
  return link.board;
}

/** Ends when the board has saved the program, because the next opening of the port resets it. */
async function deliver(link: BoardLink, { ports, first, second }: Load, seed?: number): Promise<void> {
  const failUnlessDelivered = (delivery: Delivery): void => {
    if (delivery !== 'delivered') throw new CallError(delivery === 'lost' ? UNPLUGGED : SILENT);
  };
  failUnlessDelivered(await link.stop());
  failUnlessDelivered(await link.setUp(ports, seed));
  failUnlessDelivered(
    await (second ? link.sendBoth(first.image, second.image) : link.send('first', first.image)),
  );
  if (link.isSaved) return;
  let cancel = (): void => {};
  const saving = new Promise<Delivery>((resolve) => {
    cancel = timer.after(SAVING_TIMEOUT_MS, () => resolve('switched-off'));
    link.watch(({ type }) => {
      if (type === 'saved') resolve('delivered');
      if (type === 'lost') resolve('lost');
    });
  });
  failUnlessDelivered(await saving.finally(cancel));
}
