import type { Messages } from '../index.ts';

export const words: Messages['blocks']['words'] = {
  setlightcolor: {
    label: 'Lichtfarbe %1',
    help: 'Wählt eine Farbe aus dem Regenbogen und macht die Lampe an. 20 ist Rot, 50 ist Grün und 90 ist Blau.',
  },
  setlightpower: {
    label: 'Lichtstärke %1',
    help: 'Bestimmt, wie hell die Lampe leuchtet, und macht sie an. Bei 0 bleibt sie dunkel.',
  },
  lightoff: {
    label: 'Licht aus',
    help: 'Macht die Lampe aus. Sie merkt sich Farbe und Stärke fürs nächste Mal.',
  },
  display: { label: 'zeige %1', help: 'Zeigt eine Zahl mit bis zu drei Ziffern auf der Anzeige.' },
  chirp: { label: 'zirpe', help: 'Der Cricket zirpt einmal mit seinem Piepser.' },
  note: {
    label: 'Ton %1 für %2',
    help: 'Spielt einen Ton. Die erste Zahl sagt, wie hoch er ist. Die zweite sagt, wie viele Ticks er dauert.',
  },
  playsound: { label: 'spiele %1', help: 'Spielt einen der 24 Klänge der Klangbox. Klang 0 ist das Zirpen.' },
  setinstrument: {
    label: 'Instrument %1',
    help: 'Wählt den Klang für die nächsten Töne und Melodien. Instrument 0 ist der Piepser.',
  },
  settempo: {
    label: 'Tempo %1',
    help: 'Macht die nächsten Töne, Melodien und Rhythmen langsamer oder schneller.',
  },
  setvolume: {
    label: 'Lautstärke %1',
    help: 'Macht die Klangbox leiser oder lauter. Der Piepser bleibt gleich laut.',
  },
  motoron: { label: 'Motor an', help: 'Startet den Motor. Er dreht sich, bis ihn etwas anhält.' },
  motoroff: { label: 'Motor aus', help: 'Schaltet den Motor aus und lässt ihn auslaufen.' },
  motoronfor: {
    label: 'Motor an für %1',
    help: 'Lässt den Motor ein paar Ticks laufen und schaltet ihn dann aus. Zehn Ticks sind eine Sekunde.',
  },
  reverse: { label: 'kehre um', help: 'Wechselt die Richtung des Motors. Das startet ihn noch nicht.' },
  thisway: {
    label: 'vorwärts',
    help: 'Stellt den Motor auf seine erste Richtung. Das startet ihn noch nicht.',
  },
  thatway: {
    label: 'rückwärts',
    help: 'Stellt den Motor auf seine andere Richtung. Das startet ihn noch nicht.',
  },
  setpower: {
    label: 'Motorkraft %1',
    help: 'Bestimmt, wie kräftig der Motor dreht. Das startet ihn noch nicht.',
  },
  brake: { label: 'bremse', help: 'Hält den Motor sofort an.' },
  coast: { label: 'rolle aus', help: 'Lässt den Motor langsam ausrollen.' },
  'touch?': { label: 'gedrückt?', help: 'Wahr, solange der Tastsensor gedrückt ist.' },
  brightness: { label: 'Helligkeit', help: 'Wie viel Licht auf den Lichtsensor fällt, von 0 bis 100.' },
  'dark?': { label: 'dunkel?', help: 'Wahr, solange die Helligkeit unter 20 liegt.' },
  'loud?': { label: 'laut?', help: 'Wahr, solange der Lärm über 15 liegt.' },
  loudness: { label: 'Lärm', help: 'Wie viel der Lärmsensor hört, von 0 bis 100.' },
  'connected?': {
    label: 'verbunden?',
    help: 'Wahr, solange der Strom leicht von Klemme zu Klemme fließt. Der Widerstand liegt dann unter 50.',
  },
  resistance: {
    label: 'Widerstand',
    help: 'Wie schwer der Strom von einer Klemme zur anderen kommt, von 0 bis 100.',
  },
  resistancerange: {
    label: 'Widerstand %1 bis %2',
    help: 'Wie schwer der Strom von Klemme zu Klemme kommt, von 0 bis 100. Bekommst du nur wenige verschiedene Zahlen? Dann stell die beiden Regler auf die kleinste und die größte davon.',
  },
  beamir: { label: 'sende IR %1', help: 'Sendet mit Infrarotlicht eine Zahl an andere Crickets.' },
  ir: { label: 'IR', help: 'Die letzte Zahl, die per Infrarot angekommen ist.' },
  'newir?': {
    label: 'neues IR?',
    help: 'Wahr, wenn per Infrarot eine Zahl angekommen ist, seit du „IR“ zuletzt benutzt hast.',
  },
  timer: { label: 'Uhr', help: 'Die Zeit, seit die Uhr auf 0 gestellt wurde, in Hundertstelsekunden.' },
  resettimer: { label: 'Uhr auf 0', help: 'Lässt die Uhr wieder bei 0 anfangen.' },
  collect: { label: 'sammle %1', help: 'Schreibt eine Zahl und die Zeit in die Daten des Crickets.' },
  erasedata: { label: 'lösche Daten', help: 'Wirft alle gesammelten Daten weg.' },
  wait: { label: 'warte %1', help: 'Tut ein paar Ticks lang nichts. Zehn Ticks sind eine Sekunde.' },
  waituntil: { label: 'warte bis %1', help: 'Wartet hier, bis etwas wahr ist.' },
  forever: {
    label: 'für immer',
    help: 'Führt die Blöcke darin immer wieder aus, bis du auf „Stopp“ klickst.',
  },
  repeat: { label: 'wiederhole %1', help: 'Führt die Blöcke darin so oft aus, wie die Zahl sagt.' },
  if: { label: 'wenn %1 dann', help: 'Führt die Blöcke darin nur aus, wenn etwas wahr ist.' },
  ifelse: {
    label: 'wenn %1 dann|sonst',
    help: 'Führt die oberen Blöcke aus, wenn etwas wahr ist, und sonst die unteren.',
  },
  stopall: { label: 'alles stopp', help: 'Stoppt beide Stapel, die Motoren und den Ton. Lampen bleiben an.' },
  stopstack: {
    label: 'Stapel stopp',
    help: 'Stoppt nur den Stapel, in dem er steckt. Hat ein anderer Stapel diesen benutzt, macht der andere weiter.',
  },
  spacer: { label: 'Abstand', help: 'Tut nichts. Er schafft Platz zwischen anderen Blöcken.' },
  launch: { label: 'nebenbei', help: 'Startet die Blöcke darin als zweiten Stapel und macht sofort weiter.' },
  output: { label: 'Ergebnis %1', help: 'Beendet eine Prozedur und gibt einen Wert zurück.' },
  print: { label: 'schreibe %1', help: 'Zeigt eine Zahl auf dem Computer.' },
  random: {
    label: 'Zufall %1 bis %2',
    help: 'Würfelt eine Zahl. Auch deine beiden Zahlen können drankommen.',
  },
  not: { label: 'nicht %1', help: 'Macht aus wahr falsch und aus falsch wahr.' },
  true: { label: 'wahr', help: 'Immer wahr. Als Zahl ist das 1.' },
  false: { label: 'falsch', help: 'Niemals wahr. Als Zahl ist das 0.' },
  make: {
    label: 'setze %1 auf %2',
    help: 'Gibt einer Eingabe oder einer lokalen Variablen einer Prozedur einen neuen Wert.',
  },
  aget: { label: 'Fach %2 von %1', help: 'Liest ein Fach eines Arrays. Das erste ist Fach 0.' },
  aset: { label: 'Fach %2 von %1 wird %3', help: 'Legt eine Zahl in ein Fach eines Arrays.' },
};

export const operators: Messages['blocks']['operators'] = {
  '+': { label: '+', help: 'Zählt zwei Zahlen zusammen.' },
  '-': { label: '−', help: 'Zieht die zweite Zahl von der ersten ab.' },
  '*': { label: '×', help: 'Nimmt zwei Zahlen mal.' },
  '/': { label: '÷', help: 'Teilt die erste Zahl durch die zweite und lässt den Rest weg.' },
  '%': { label: '%', help: 'Der Rest, der beim Teilen übrig bleibt. Er ist nie negativ.' },
  '>': { label: '>', help: 'Wahr, wenn die erste Zahl größer ist.' },
  '<': { label: '<', help: 'Wahr, wenn die erste Zahl kleiner ist.' },
  '=': { label: '=', help: 'Wahr, wenn beide Zahlen gleich sind.' },
  '>=': { label: '≥', help: 'Wahr, wenn die erste Zahl größer oder gleich groß ist.' },
  '<=': { label: '≤', help: 'Wahr, wenn die erste Zahl kleiner oder gleich groß ist.' },
  '<>': { label: '≠', help: 'Wahr, wenn die beiden Zahlen verschieden sind.' },
  and: { label: 'und', help: 'Nur wahr, wenn beide Seiten wahr sind.' },
  or: { label: 'oder', help: 'Wahr, wenn eine Seite wahr ist oder beide.' },
};
