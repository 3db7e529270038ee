import type { ByteReader, Image } from '../compiler/image.ts';
import type { RunningStack, RunningTrack } from '../cricket/cricket.ts';
import type { Listener, Output, Report } from '../cricket/events.ts';
import type { Readings } from '../cricket/link.ts';
import { WHEN_TRACKS } from '../cricket/tracks.ts';
import { PORTS, type Port } from '../language/kit.ts';
import { type BoardListener, BUILT_IN_SENSES, type BuiltInReadings } from './board-events.ts';
import type { DeviceOutput } from './parts.ts';
import { NOTICE_MAY_REPEAT, NOTICES, ReportType, STATUS_SAVED, TRACKS } from './protocol.ts';
import {
  readDevice,
  readLong,
  readNotice,
  readOutputs,
  readSignedByte,
  readWord,
  selectByBits,
} from './reports.ts';
import { MessageReader, readScreen } from './screen-reports.ts';
import { SentImages } from './sent-images.ts';

const RESTING_STATES: readonly DeviceOutput['state'][] = ['off', 'brake', 'coast'];

/** Built-in devices share a port, so each is known by its kind. */
const BUILT_IN_PLACES = ['display', 'screen'];

const isSame = (one: object | undefined, other: object): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

/** What the computer knows of a board. It turns reports into events, and says each thing once. */
export class BoardState {
  readonly sent = new SentImages();
  sensorPorts: readonly Port[] = [];
  running: readonly RunningStack[] = [];
  readings: Readings = {};
  isSaved = true;
  isOn = true;

  /** The devices that are lit, turning, set or showing a number. */
  private readonly active = new Map<string, { readonly output: DeviceOutput; readonly until: number }>();
  private readonly messages = new MessageReader();
  private builtIn: BuiltInReadings | undefined;
  private readonly warned = new WeakMap<Image, Set<number>>();
  /** The `when` stacks wait here for the status that follows their report. */
  private watching: readonly RunningStack[] = [];
  private time = 0;
  /** These two are the board's own counts, which wrap at 16 bits. */
  private stamp = 0;
  private slipped: number | undefined;

  constructor(
    private readonly listener: Listener,
    private readonly tell: BoardListener,
  ) {}

  hear(type: number, stamp: number, body: ByteReader): void {
    this.time += (stamp - this.stamp) & 0xffff;
    this.stamp = stamp;
    if (!this.isOn) {
      this.isOn = true;
      this.emit({ type: 'power', isOn: true });
    }
    if (type === ReportType.status) this.hearStatus(body);
    else if (type === ReportType.device || type === ReportType.wideDevice) this.hearDevice(type, body);
    else if (type === ReportType.screen) for (const output of readScreen(body)) this.show(output);
    else if (type === ReportType.says) for (const output of this.messages.read(body)) this.show(output);
    else if (type === ReportType.builtIn) this.hearBuiltIn(body);
    else if (type === ReportType.watching) this.hearWatching(body);
    else if (type === ReportType.collectIn) this.hearCollectIn(body);
    else if (type === ReportType.notice) this.hearNotice(body);
    else if (type === ReportType.silence) this.emit({ type: 'silence' });
    else if (type === ReportType.received) this.emit({ type: 'received', value: body.int16() });
    else if (type === ReportType.answer)
      this.emit({ type: 'answer', image: this.sent.imageOf(body.byte()), value: body.int16() });
    else if (type === ReportType.clock)
      this.tell({ type: 'clock', sincePowerOn: readLong(body), powerOn: readWord(body), time: this.time });
    else if (type === ReportType.started)
      this.tell({
        type: 'started',
        tracks: selectByBits<RunningTrack>([...TRACKS, ...WHEN_TRACKS], readWord(body)),
        time: this.time,
      });
    else for (const output of readOutputs(type, body)) this.emit(output);
  }

  /** The board has fallen silent or gone, so nothing may be shown as running. */
  switchOff(): void {
    if (!this.isOn) return;
    this.isOn = false;
    for (const place of [...PORTS, ...BUILT_IN_PLACES]) this.showOff(place);
    this.setRunning([]);
    this.emit({ type: 'silence' });
    this.emit({ type: 'power', isOn: false });
  }

  /** The board's counts have started again. The time of events goes on from where it was. */
  restart(): void {
    this.switchOff();
    this.stamp = 0;
    this.slipped = undefined;
    // Whatever was being saved has not been, so "saved" must not follow.
    this.isSaved = true;
  }

  private emit(event: Output | Report): void {
    this.listener({ time: this.time, ...event });
  }

  private hearDevice(type: number, body: ByteReader): void {
    const { port, output } = readDevice(type, body);
    if (output) this.show(output);
    else if (port) this.showOff(port);
  }

  private show(output: DeviceOutput): void {
    // The report that the port's last device went off may have been lost.
    const place = output.port === 'board' ? output.type : output.port;
    if (this.activeIn(place)?.type !== output.type) this.showOff(place);
    const before = this.activeIn(place);
    const isActive = !RESTING_STATES.includes(output.state);
    // A message starts again each time, and ends with no report.
    const ms = 'says' in output ? output.ms : undefined;
    if (isActive ? !ms && isSame(before, output) : !before) return;
    if (isActive) this.active.set(place, { output, until: this.time + (ms ?? Number.POSITIVE_INFINITY) });
    else this.active.delete(place);
    this.emit(output);
  }

  private activeIn(place: string): DeviceOutput | undefined {
    const { output, until = 0 } = this.active.get(place) ?? {};
    return this.time < until ? output : undefined;
  }

  private showOff(place: string): void {
    const { type, port } = this.activeIn(place) ?? {};
    // A servo has no line for that: its arm stays where it is.
    if (type === 'servo') this.active.delete(place);
    else if (type && port) this.show({ type, port, state: 'off' });
  }

  private hearBuiltIn(body: ByteReader): void {
    const readings = Object.fromEntries(
      BUILT_IN_SENSES.map((sense) => [sense, readSignedByte(body)]),
    ) as BuiltInReadings;
    if (!isSame(this.builtIn, readings)) this.tell({ type: 'built-in', readings });
    this.builtIn = readings;
  }

  private hearCollectIn(body: ByteReader): void {
    // The names of the columns are not on the board, so a program that it had saved has none.
    const { columns } = this.sent.imageOf(body.byte());
    const [number, value] = [readWord(body), body.int16()];
    const column = columns?.[number];
    this.emit(column === undefined ? { type: 'collect', value } : { type: 'collect', column, value });
  }

  private hearWatching(body: ByteReader): void {
    const [bits, id] = [body.byte(), body.byte()];
    const stacks = WHEN_TRACKS.map((track, place) => ({
      track,
      image: this.sent.imageOf(id && id + place),
      address: readWord(body),
    }));
    this.watching = selectByBits(stacks, bits);
  }

  private hearNotice(body: ByteReader): void {
    const kind = body.byte();
    const code = NOTICES[kind & ~NOTICE_MAY_REPEAT];
    const origin = { image: this.sent.imageOf(body.byte()), address: readWord(body) };
    const warned = this.warned.get(origin.image) ?? new Set();
    if (!code || (kind & NOTICE_MAY_REPEAT && warned.has(origin.address))) return;
    this.warned.set(origin.image, warned.add(origin.address));
    if (code === 'bad-code') {
      this.tell({ type: 'bad-code' });
      return;
    }
    const notice = readNotice(code, body);
    if (notice) this.emit({ ...notice, origin });
  }

  private hearStatus(body: ByteReader): void {
    const flags = body.byte();
    const tracks = TRACKS.map((track) => ({ track, id: body.byte(), address: readWord(body) }));
    this.sent.runningIds = tracks.map(({ id }) => id);
    const stacks = selectByBits(tracks, flags).map(({ track, id, address }) => ({
      track,
      image: this.sent.imageOf(id),
      address,
    }));
    this.setRunning([...stacks, ...this.watching]);
    this.watching = [];

    const readings: Readings = {};
    for (const port of PORTS) {
      const reading = readSignedByte(body);
      if (this.sensorPorts.includes(port)) readings[port] = reading;
    }
    if (!isSame(this.readings, readings)) {
      this.readings = readings;
      this.tell({ type: 'readings', readings });
    }

    const slipped = readWord(body);
    const ms = (slipped - (this.slipped ?? slipped)) & 0xffff;
    this.slipped = slipped;
    if (ms > 0) this.tell({ type: 'slipped', ms });

    const wasSaved = this.isSaved;
    this.isSaved = (flags & STATUS_SAVED) !== 0;
    if (this.isSaved && !wasSaved) this.tell({ type: 'saved' });
  }

  private setRunning(stacks: readonly RunningStack[]): void {
    const isAsBefore = ({ track, image, address }: RunningStack, place: number): boolean => {
      const before = this.running[place];
      return before?.track === track && before.image === image && before.address === address;
    };
    if (stacks.length === this.running.length && stacks.every(isAsBefore)) return;
    this.running = stacks;
    this.tell({ type: 'running', stacks });
  }
}
