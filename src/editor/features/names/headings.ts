// What class lists call their columns, in lower case and with neither spaces nor punctuation.
import { nameKey } from '../../studio/names.ts';

const WHOSE = '(?:student|pupil|child|learner|legal|preferred|schüler|alumno|aluno|élève|生徒|児童|学生)?s?';
const OF_WHOM =
  '(?:(?:of|de|del|do|da|des)?l?(?:student|pupil|child|alumno|alumna|estudiante|aluno|élève|schülers|kindes)a?)?';

function heading(words: string): RegExp {
  return new RegExp(`^${WHOSE}(?:${nameKey(words).split(' ').join('|')})s?${OF_WHOM}$`, 'u');
}

const HEADINGS = {
  first:
    heading(`first firstname forename givenname christianname vorname vornamen rufname prénom prenom primeironome
    voornaam roepnaam imię förnamn fornavn etunimi jméno ad adı имя імя όνομα 名 이름 tên الاسمالأول שםפרטי namadepan`),
  last: heading(`last lastname surname familyname nachname familienname nomdefamille apellido primerapellido apellido1
    sobrenome apelido cognome achternaam nazwisko efternamn etternavn sukunimi příjmení soyad soyadı фамилия прізвище
    επώνυμο 姓 名字 苗字 성 họ اسمالعائلة اللقب שםמשפחה namabelakang`),
  whole:
    heading(`name fullname displayname student pupil child children learner nom nomcomplet élève nombre nombrecompleto
    alumno alumna estudiante nome nomecompleto aluno alunno namen schüler schülerin kind naam leerling namn navn nimi
    imięinazwisko nazwiskoiimię uczeń adsoyad adısoyadı фио піб ученик учень 氏名 名前 姓名 성명 họvàtên họtên الاسم
    اسمالطالب שם שםמלא नाम নাম nama namalengkap jina surnamefirstname surnameforename lastfirst lastnamefirstname
    namevorname nachnamevorname nomprénom apellidosnombre apellidosynombre nombreyapellido`),
};

export type Heading = keyof typeof HEADINGS;

export function headingOf(cell: string): Heading | undefined {
  const key = nameKey(cell).replace(/[^\p{L}\p{M}\p{N}]/gu, '');
  return (['first', 'last', 'whole'] as const).find((each) => HEADINGS[each].test(key));
}

/** A title above the names or a count below them, such as "Class 4B" or "Total: 28". */
export const NOT_A_CHILD =
  /:\s*\d*$|^teacher\b|^(?:class|year|grade|room|form|total|count|page|klasse|summe|gesamt|classe|clase|curso|grupo|turma|groep)\b.*(?:\d|list|^total$)|^(?:total|summe|gesamt|合計)$|^\d+\s*(?:students|pupils|children|年)/iu;
