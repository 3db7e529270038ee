import { expect, test } from 'vitest';
import { EMPTY_INVENTION } from '../src/invention/invention.ts';
import * as library from '../src/library/projects.ts';
import { readProject, writeProject } from '../src/project/file-format.ts';
import { personalMediaIn } from '../src/project/personal-media.ts';
import { blankCricket, type Project } from '../src/project/project.ts';
import { openingOf, readFragment, writeFragment } from '../src/project/share-link.ts';

const PLAIN: Project = { name: 'Cat', crickets: [blankCricket('Cricket 1')] };
const SIGNED: Project = { ...PLAIN, about: { maker: 'سارة', instructions: '"}\n}\0</script>\ud800' } };

test('a name and instructions make a file version 2, and come back whole, through the library too', () => {
  const text = writeProject(SIGNED);
  expect([JSON.parse(writeProject(PLAIN)).version, JSON.parse(text).version]).toEqual([1, 2]);
  expect(readProject(text)).toEqual(SIGNED);
  expect(library.writeProject(library.readProject(text))).toBe(text);
  expect(readProject(text.replace('"سارة"', '7'))).toEqual({ cause: 'damaged', where: 'about.maker' });
});

test.each(['editor', 'show', 'kiosk'] as const)('a link says that it opens in the %s', (opening) => {
  const fragment = writeFragment(SIGNED, opening);
  expect([openingOf(fragment), readFragment(fragment)]).toEqual([opening, SIGNED]);
});

test('a photo is told of, and so is a voice, unless nothing plays it and it is left out', () => {
  const sounds = { s1a2b3c4d: 'data:audio/x-ima-adpcm;base64,AAAA' };
  const invention = { ...EMPTY_INVENTION, pictures: { face: 'data:image/png;base64,AAAA' } };
  const source = 'recording meow [s1a2b3c4d 0 100]';
  const talking: Project = { ...PLAIN, sounds, crickets: [{ ...PLAIN.crickets[0], source }] };
  const projects = [{ ...PLAIN, sounds }, { ...PLAIN, invention }, talking, { ...talking, invention }];
  expect(projects.map(personalMediaIn)).toEqual([undefined, 'photo', 'voice', 'both']);
});
