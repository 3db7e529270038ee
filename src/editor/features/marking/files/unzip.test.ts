import { strFromU8, strToU8, type Zippable, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { unzip } from './unzip.ts';
import { decodeZipName } from './zip-names.ts';

const ZIP64 =
  'UEsDBC0AAAAAAJcSmV2Lvyjs//////////8IABQAYWRhLmxvZ28BABAABQAAAAAAAAAFAAAAAAAAAGNoaXJwUEsBAh4DLQAAAAAAlxKZXYu/KOwFAAAA/////wgADAAAAAAAAQAAAKSBAAAAAGFkYS5sb2dvAQAIAAUAAAAAAAAAUEsGBiwAAAAAAAAAHgMtAAAAAAAAAAAAAQAAAAAAAAABAAAAAAAAAEIAAAAAAAAAPwAAAAAAAABQSwYHAAAAAIEAAAAAAAAAAQAAAFBLBQYAAAAAAQABAEIAAAD/////AAA=';
const zipOf = (files: Zippable) => Buffer.from(zipSync(files));
const DAMAGED = { cause: 'class', why: 'damagedZip' };

/** Changes a number in the index's entry for each file whose name starts so. */
function patch(zip: Buffer, name: string, offset: number, value: number) {
  for (let at = zip.indexOf('PK\x01\x02'); at >= 0; at = zip.indexOf('PK\x01\x02', at + 1))
    if (zip.toString('latin1', at + 46, at + 46 + name.length) === name)
      zip.writeUInt32LE(value, at + offset);
  return zip;
}

async function contentsOf(zip: Uint8Array) {
  const found = await unzip(new Blob([new Uint8Array(zip)]), 'z', 'en');
  if ('cause' in found) return found;
  const read = await Promise.all(found.map((each) => each.read()));
  return Object.fromEntries(
    read.map((bytes, at) => [found[at].path, 'cause' in bytes ? bytes : strFromU8(bytes)]),
  );
}

test('stored, packed and zip64 files come out, and no path leads out of the zip', async () => {
  const long = Array.from({ length: 9000 }, (_, at) => at * 7919).join(' ');
  const zip = zipOf({
    'a\\Zoë.logo': [strToU8('chirp'), { level: 0 }],
    '../../b.logo': strToU8(long),
    c: {},
  });
  expect(await contentsOf(zip)).toEqual({ 'z/a/Zoë.logo': 'chirp', 'z/b.logo': long });
  expect(await contentsOf(Buffer.from(ZIP64, 'base64'))).toMatchObject({ 'z/ada.logo': 'chirp' });
});

test('a changed letter, a password, a lie about its size and a huge file each fail alone', async () => {
  const zip = zipOf({
    changed: [strToU8('wait 10'), { level: 0 }],
    locked: strToU8('chirp'),
    liar: new Uint8Array(4_000_000),
    huge: strToU8('chirp'),
    good: strToU8('chirp'),
  });
  zip.write('wait 90', zip.indexOf('wait 10'));
  patch(patch(patch(zip, 'locked', 8, 1), 'liar', 24, 9000), 'huge', 24, 2 ** 30);
  expect(await contentsOf(zip)).toEqual({
    'z/changed': DAMAGED,
    'z/locked': { cause: 'class', why: 'locked' },
    'z/liar': DAMAGED,
    'z/huge': { cause: 'too-big', megabytes: 32 },
    'z/good': 'chirp',
  });
});

test('a zip that is cut off, crowded or would swell too far is refused before anything is unpacked', async () => {
  const many = (count: number) =>
    zipSync(
      Object.fromEntries(Array.from({ length: count }, (_, at) => [`p${at}.logo`, new Uint8Array(1)])),
      { level: 0 },
    );
  expect(await contentsOf(many(3).subarray(0, -30))).toEqual(DAMAGED);
  expect(await contentsOf(new Uint8Array())).toEqual(DAMAGED);
  expect(await contentsOf(many(20_001))).toEqual({ cause: 'class', why: 'crowded' });
  expect(await contentsOf(patch(Buffer.from(many(9)), 'p', 24, 2 ** 25))).toEqual({
    cause: 'too-big',
    megabytes: 256,
  });
});

test('no one changed byte throws, or changes a program unnoticed', async () => {
  const zip = zipOf({ 'a.logo': strToU8('repeat 4 [chirp chirp chirp]') });
  for (let at = 0; at < zip.length; at++) {
    const contents = await contentsOf(zip.map((byte, place) => (place === at ? byte ^ 0x81 : byte)));
    if ('cause' in contents) continue;
    for (const text of Object.values(contents))
      if (typeof text === 'string') expect(text).toBe('repeat 4 [chirp chirp chirp]');
  }
});

test.each([
  ['5a6fc3ab', 'ja', 'Zoë'],
  ['5a6f89209d', 'de', 'Zoë Ø'],
  ['8e529363', 'ja-JP', '山田'],
  ['80ada0', 'ru', 'Ана'],
])('the name %s, for a teacher who speaks %s, is %s', (hex, language, name) => {
  expect(decodeZipName(Buffer.from(hex, 'hex'), language)).toBe(name);
});
