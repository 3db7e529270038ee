import { expect, test } from 'vitest';
import { outdatedAmong, whoseAre } from './whose.ts';

test.each([
  ['ada.logo|bo.katydid.txt', 'ada|bo'],
  ['class/ada.logo|class/bo.logo|class/late/cy.logo', 'ada|bo|cy'],
  ['5A/ada.logo|5A/bo.logo|5B/cy.logo', 'ada|bo|cy'],
  ['c.zip/Ada/p.logo|c.zip/Bo/p.logo|c.zip/Bo/q.logo|c.zip/Cy/my stuff/p.logo', 'Ada|Bo|Bo|Cy'],
  ['Ada.zip/p.logo|Bo.zip/p.logo', 'Ada|Bo'],
  ['d.zip/Bell/Ada - Bell.katydid|d.zip/Bell/Bell - Bo.katydid|d.zip/Bell/Cy - Bell.katydid', 'Ada|Bo|Cy'],
  ['Sam - Bell.katydid|Sam - Bell(1).katydid|Bo - Bell.katydid|Cy - Bell.katydid', 'Sam|Sam|Bo|Cy'],
  ['t.zip/Submitted files/Ada Li/Bell/p.logo', 'Ada Li'],
  [
    'Abgaben/Ada/Bell/Version 2/p.logo|Abgaben/Ada/Fan/Version 1/p.logo|Abgaben/Bo/Bell/Version 1/p.logo',
    'Ada|Ada|Bo',
  ],
  ['Bell/Ada/Versión 1/p.logo|Bell/Bo/Versión 3/p.logo', 'Ada|Bo'],
  ['t.zip/Ada/Version 1/p.logo', 'Ada'],
])('%s', (paths, names) => {
  expect(whoseAre(paths.split('|')).map(({ child }) => child)).toEqual(names.split('|'));
});

test('only the last version counts, and a working copy only if nothing was submitted', () => {
  const old = ['Submitted files/Ada/Bell/Version 9/old.logo', 'Working files/Ada/Bell/p.logo'];
  const rest = [
    'Submitted files/Ada/Bell/Version 10/p.logo',
    'Working files/Bo/Bell/p.logo',
    'Submitted files/Ada/Fan/Version 1/p.logo',
    'Class 1/p.logo',
    'Class 2/p.logo',
  ];
  expect([...outdatedAmong([...old, ...rest])]).toEqual(old);
});
