import { expect, test } from 'vitest';
import { parseProgram } from './program.ts';
import { unitsIn } from './units.ts';

test.each([
  ['collect temperature', { '': '°C' }],
  ['columns [Far lean]\nforever [collectfar (distanceb) collectlean tip]', { Far: 'cm', lean: '°' }],
  ['columns [light]\ncollectlight brightness collectlight brightnessa', { light: '0–100' }],
  ['collect temperature * 2', { '': undefined }],
  ['collect temperature collect 5 collect temperature', { '': undefined }],
  ['to temperature\noutput 5\nend\ncollect temperature', { '': undefined }],
  ['print temperature', {}],
])('%j gives the units %j', (text, units) => {
  const { items, vocabulary } = parseProgram(text);
  expect(Object.fromEntries(unitsIn(items, vocabulary))).toStrictEqual(units);
});
