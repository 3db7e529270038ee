import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FUZZING } from '../../../../test/support/arbitraries.ts';
import { LONGEST_NAME, namesIn, readClassList } from './class-list.ts';

function read(text: string) {
  const { rows, columns } = readClassList(text);
  return namesIn(rows, columns).map(({ name }) => name);
}

test.each([
  ['one to a line', '\ufeffAna Díaz\r\n\r\n  Ben\u00a0O’Neil \r\n'],
  ['accents typed apart', 'Ana Di\u0301az\nBen O’Neil'],
  ['numbered', '1. Ana Díaz\n2) Ben O’Neil'],
  ['bullets under a title', 'Class 4B\n• Ana Díaz\n- Ben O’Neil\nTotal: 2'],
  ['surname first', 'Díaz, Ana\nO’Neil, Ben'],
  ['surname first for some', '1 Díaz, Ana\n2 Ben O’Neil'],
  ['surname first, in quotes', '"Díaz, Ana",4B\n"O’Neil, Ben",4B'],
  ['surname first, in one cell', '1\tDíaz, Ana\t4B\n2\tO’Neil, Ben\t4B'],
  ['under "Surname, First name"', 'Surname, First name\nDíaz, Ana\nO’Neil, Ben'],
  ['under "First name, Last name"', 'First name, Last name\nAna, Díaz\nBen, O’Neil'],
  ['two columns', 'Ana\tDíaz\nBen\tO’Neil'],
  ['two columns of a CSV file', 'Ana,Díaz\nBen,O’Neil'],
  [
    'ids, letters and addresses',
    'S101\tF\tAna\tDíaz\tana@school.example\nS102\tM\tBen\tO’Neil\tben@school.example',
  ],
  [
    'headings',
    'ID,Last Name,First Name,Parent name,Email\n7,Díaz,Ana,Eva Díaz,a@b.example\n8,O’Neil,Ben,Jo,b@b.example',
  ],
  [
    'a title above them',
    'Oak Class\t\t\n\t\t\nNo.\tUsername\tStudent Name\n1\tadiaz\tAna Díaz\n2\tboneil\tBen O’Neil',
  ],
  ['a teacher above them', 'Teacher\tMrs Hill\nPupil\tHouse\nAna Díaz\tRed\nBen O’Neil\tBlue'],
  ['headings on each page', 'Name\nAna Díaz\nName\nBen O’Neil'],
  ['German Excel', 'sep=;\nNr.;Name;Vorname;Geburtstag\n1;Díaz;Ana;01.02.2017\n2;O’Neil;Ben;03.04.2017\n;;;'],
  ['French', 'Nom;Prénom\nDíaz;Ana\nO’Neil;Ben'],
  ['Spanish', 'Apellidos\tNombre\nDíaz\tAna\nO’Neil\tBen'],
  ['a whole name beside the surname', 'Name\tSurname\nAna Díaz\tDíaz\nBen O’Neil\tO’Neil'],
  ['the To line of a mail', 'Ana Díaz <ana@school.example>; Ben O’Neil <ben@school.example>'],
  ['a stray tab', 'Ana\t,Díaz\nBen,O’Neil'],
  ['a quote left open', '"Ana Díaz\nBen O’Neil'],
  ['a line break in a cell', '"Ana\nDíaz"\t1\nBen O’Neil\t2'],
])('%s', (_, text) => expect(read(text)).toEqual(['Ana Díaz', 'Ben O’Neil']));

test.each([
  ['Ana', ['Ana']],
  ['Díaz, Ana', ['Ana Díaz']],
  ['Ana, Ben, Cy,\nDi, Ed', ['Ana', 'Ben', 'Cy', 'Di', 'Ed']],
  ['Ana\nBen\nAd\nNam\nKind', ['Ana', 'Ben', 'Ad', 'Nam', 'Kind']],
  ['Ana\tDíaz\nJulia\tChild\nBen\tWu', ['Ana Díaz', 'Julia Child', 'Ben Wu']],
  ['Ana\tOak\nBen\tOak\nCy\tElm\nDi\tOak\nEd\tElm', ['Ana', 'Ben', 'Cy', 'Di', 'Ed']],
  ['Sam\nsam\nSam 2\nSam B', ['Sam', 'sam 2', 'Sam 2 2', 'Sam B']],
  ['番号\t姓\t名\n1\t山田\t花子\n2\t佐藤\tけん', ['山田 花子', '佐藤 けん']],
  ['山田\t花子\n佐藤\tけん', ['山田 花子', '佐藤 けん']],
  ['王芳、李明、张伟', ['王芳', '李明', '张伟']],
  ['الاسم\n\u200fليلى حسن\nعلی\u200cرضا', ['ليلى حسن', 'علی\u200cرضا']],
  ['Фамилия;Имя\nИванова;Аня', ['Аня Иванова']],
  ['SOYADI\tADI\nIşık\tİpek\nışık\tipek', ['İpek Işık', 'ipek ışık 2']],
  ['<b>Bo</b>', ['<b>Bo</b>']],
  ['12\n13\n\n', []],
])('%j', (text, names) => expect(read(text)).toEqual(names));

test('whatever is pasted, the names are short, on one line, and all different', () => {
  const piece = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom('\n', '\t', ',', ', ', ';', '"', 'Sam', 'Name'),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
      const names = read(pieces.join(''));
      expect(new Set(names).size).toBe(names.length);
      for (const name of names) expect(name).toMatch(new RegExp(`^\\S.{0,${LONGEST_NAME - 1}}$`, 'u'));
    }),
    FUZZING,
  );
});
