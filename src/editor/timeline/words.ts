import { messages } from '../messages/all.ts';
import { soundName } from '../table/live/sounding.ts';
import { colorName } from '../table/rainbow.ts';
import type { Lane, Mark } from './lane.ts';

const text = messages.timeline;
const { table } = messages;

export function nameOf({ kind, port }: Lane): string {
  return isDevice(kind) ? table.deviceInPort(kind, port ?? 'a') : text.lanes[kind];
}

export function shortNameOf({ kind }: Lane): string {
  return isDevice(kind) ? table.devices[kind] : text.lanes[kind];
}

function isDevice(kind: Lane['kind']): kind is keyof typeof table.devices {
  return kind in table.devices;
}

/** The few words that are written on a mark, where they fit. */
export function labelOf(lane: Lane, { kind, value, amount }: Mark): string {
  switch (kind) {
    case 'lit':
      return table.colors[colorName(value)];
    case 'thisway':
    case 'thatway':
      return table.motor[kind](amount);
    case 'brake':
    case 'coast':
      return table.motor[kind];
    case 'reading':
      return lane.kind === 'touch' ? table.touch[value ? 'pressed' : 'released'] : String(value);
    case 'chirp':
      return table.sound.chirp;
    case 'sound':
      return soundName(value);
    case 'beam':
    case 'print':
    case 'collect':
      return text.labels[kind](value);
    case 'received':
    case 'remote':
      return text.labels.received(value);
    case 'press':
    case 'switchedOff':
    case 'erasedata':
    case 'unplugged':
      return text.labels[kind];
    case 'shown':
    case 'note':
      return String(value);
    default:
      return '';
  }
}

/** What happened and when, as a sentence. */
export function sentenceOf(lane: Lane, { time, kind, value, amount, instrument }: Mark): string {
  const { events } = text;
  const at = time / 1000;
  switch (kind) {
    case 'lit':
      return events.lit(at, table.colors[colorName(value)], value, amount);
    case 'thisway':
    case 'thatway':
      return events[kind](at, amount);
    case 'reading':
      return lane.kind === 'touch' ? events[value ? 'touched' : 'released'](at) : events.reading(at, value);
    case 'note':
      return instrument
        ? events.instrumentNote(at, value, amount / 1000, soundName(instrument))
        : events.note(at, value, amount / 1000);
    case 'sound':
      return events.sound(at, soundName(value));
    default:
      return events[kind](at, value);
  }
}
