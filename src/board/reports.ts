import type { ByteReader } from '../compiler/image.ts';
import type { Notice, Output } from '../cricket/events.ts';
import { PORTS, PORTS_AND_BOARD, type Port, type PortOrBoard } from '../language/kit.ts';
import { kindWithNumber, PARTS } from '../parts/index.ts';
import { type DeviceOutput, readPartReport } from './parts.ts';
import { type NOTICES, ReportType } from './protocol.ts';

export function readWord(body: ByteReader): number {
  return body.int16() & 0xffff;
}

export function readLong(body: ByteReader): number {
  return readWord(body) + readWord(body) * 0x10000;
}

export function readSignedByte(body: ByteReader): number {
  return (body.byte() << 24) >> 24;
}

/** The members of a list whose bits are set. */
export function selectByBits<Member>(members: readonly Member[], bits: number): Member[] {
  return members.filter((_, place) => bits & (1 << place));
}

/** Reads `device` or `wideDevice`. A device that has nothing to show, and no way to say "off", has no output. */
export function readDevice(type: number, body: ByteReader): { port?: PortOrBoard; output?: DeviceOutput } {
  const first = body.byte();
  const [number, place] = type === ReportType.wideDevice ? [first, body.byte()] : [first >> 4, first & 0x0f];
  const [kind, port] = [kindWithNumber(number), PORTS_AND_BOARD[place]];
  return { port, output: kind && port && readPartReport(kind, port, body.byte(), body.byte()) };
}

/** The outputs that leave no state behind. One report stands for every Sound Box that plays. */
export function readOutputs(type: number, body: ByteReader): Output[] {
  switch (type) {
    case ReportType.chirp:
      return [{ type: 'chirp' }];
    case ReportType.erasedata:
      return [{ type: 'erasedata' }];
    case ReportType.beam:
      return [{ type: 'beam', value: body.int16() }];
    case ReportType.print:
      return [{ type: 'print', value: body.int16() }];
    case ReportType.collect:
      return [{ type: 'collect', value: body.int16() }];
    case ReportType.sound: {
      const boxes = selectByBits(PORTS_AND_BOARD, body.byte());
      const sound = { sound: body.byte(), volume: body.byte() };
      return boxes.map((port) => ({ type: 'sound', port, ...sound }));
    }
    case ReportType.note: {
      const boxes = selectByBits(PORTS_AND_BOARD, body.byte());
      const note = { pitch: body.byte(), ms: readWord(body) | (body.byte() << 16) };
      const voice = { instrument: body.byte(), volume: body.byte() };
      if (boxes.length === 0) return [{ type: 'note', port: 'beeper', ...note }];
      return boxes.map((port) => ({ type: 'note', port, ...note, ...voice }));
    }
    default:
      return [];
  }
}

export function readNotice(
  code: Exclude<(typeof NOTICES)[number], 'bad-code'>,
  body: ByteReader,
): Notice | undefined {
  const first = body.int16();
  const second = body.int16();
  const device = kindWithNumber(first);
  const ports = selectByBits(PORTS, second);
  const port: Port | undefined = ports.length === 1 ? ports[0] : undefined;
  switch (code) {
    case 'bad-index':
      return { type: 'trouble', trouble: { code, index: first, size: second } };
    case 'missing-device':
      return device && { type: 'trouble', trouble: { code, device, port } };
    case 'silent-trap': {
      const part = PARTS.find(({ kind }) => kind === device);
      return part && 'silentSetting' in part
        ? { type: 'silent-trap', setting: part.silentSetting, port }
        : undefined;
    }
    case 'second-replaced':
      return { type: code };
    default:
      return { type: 'trouble', trouble: { code } };
  }
}
