import type { Messages } from '../index.ts';

export const examples: Messages['examples'] = {
  pickOne:
    'Such dir eins aus. Du bekommst deine eigene Kopie. Was du vorher gebaut hast, bleibt unter „Projekte“.',
  loading: 'Die Beispiele kommen gleich…',
  loadFailed: 'Die Beispiele ließen sich nicht laden. Prüfe die Verbindung. Dein Programm ist sicher.',
  fitsBoard: 'Passt auf die Platine',
  onlyOnScreen: 'Nur am Bildschirm',
  start: 'Drück den runden Knopf am Cricket.',
  change: 'Ändere etwas und starte es mit dem Zauberstab.',
  startAll: 'Klick auf „Alle los“.',
  howToPlay: 'So geht es',
  all: {
    lantern: {
      name: 'Zauberlaterne',
      about: 'Wenn es dunkel wird, leuchtet sie in bunten Farben.',
      play: 'Deck den Lichtsensor mit der Hand zu.',
      ideas: {
        first: 'Probiere „warte 1“. Jetzt funkelt sie!',
        second: 'Tausch < gegen >. Wann leuchtet sie jetzt?',
      },
      comments: { dark: 'Ist es dunkel?', surprise: 'Würfle eine Farbe' },
    },
    cat: {
      name: 'Schnurrkatze',
      about: 'Streichle sie, und sie schnurrt. Hör auf, und sie will mehr.',
      play: 'Streichle die Katze mit der Hand. Nimm die Hand dann weg.',
      ideas: {
        first: 'Mach aus dem Kätzchen ein Pferd. Komische Katze!',
        second: 'Mach beide Töne höher, für ein zartes Schnurren.',
      },
      comments: { shadow: 'Eine Hand macht Schatten', gone: 'Die Hand ist weg. Miau!' },
      names: { purr: 'schnurren' },
    },
    cake: {
      name: 'Geburtstagstorte',
      about: 'Puste die Kerzen aus, und die Torte singt.',
      play: 'Klick auf den Lärmsensor. Oder schalte sein Mikrofon an und puste.',
      ideas: {
        first: 'Probiere „Lichtfarbe 90“ für blaue Zauberflammen.',
        second: 'Klick auf den Stift am Lied und ändere die Töne.',
      },
      comments: { out: 'Sie sind aus!', puff: 'Pusten ist laut' },
      names: { flicker: 'flackern', song: 'lied' },
    },
    dancer: {
      name: 'Tanzfigur',
      about: 'Sie dreht sich, wenn sie dich hört. Je lauter, desto schneller!',
      play: 'Klick auf den Lärmsensor, um zu klatschen. Oder schieb seinen Regler hoch.',
      ideas: {
        first: 'Mach eine Drehung viel länger als die andere.',
        second: 'Setz „zirpe“ zwischen die beiden Drehungen.',
      },
      comments: { louder: 'Je lauter, desto schneller' },
    },
    banana: {
      name: 'Bananenklavier',
      about: 'Banane, Alufolie und Knete spielen alle ihr eigenes Lied.',
      play: 'Klick auf die Klemmen und leg eine Banane dazwischen.',
      ideas: {
        first: 'Probiere ein anderes Instrument. Vielleicht die Gans?',
        second: 'Mach aus + 4 ein + 3. Klingt das traurig?',
      },
      comments: { clipped: 'Ist etwas in den Klemmen?', own: 'Jedes Ding hat seinen Ton' },
    },
    theremin: {
      name: 'Theremin',
      about: 'Wedle mit den Händen in der Luft und mach Gruselmusik.',
      play: 'Beweg die Hand über beide Lichtsensoren. Einer wählt den Ton, der andere die Lautstärke.',
      ideas: {
        first: 'Nimm + 5 statt + 20 für ein tiefes Brummen.',
        second: 'Tausch die Flöte gegen Streicher.',
      },
      comments: { volume: 'Sensor mit zwei Punkten: wie laut', pitch: 'Sensor mit einem Punkt: wie hoch' },
    },
    reaction: {
      name: 'Reaktionsspiel',
      about: 'Wie schnell bist du? Schaffst du eine Zeit unter 30?',
      play: 'Drück den Tastsensor, sobald die Lampe grün wird. Nicht vorher!',
      ideas: {
        first: 'Mach das Warten kniffliger: 10 bis 99.',
        second: 'Spiel einen Klang, wenn die Lampe grün wird.',
      },
      comments: { cheat: 'Nicht schummeln!', second: '100 ist eine Sekunde' },
      names: { race: 'rennen' },
    },
    claps: {
      name: 'Klatschzähler',
      about: 'Er zählt, wie oft du klatschst. Bei fünf wacht der Hahn auf.',
      play: 'Klick auf den Lärmsensor, um zu klatschen. Kommst du bis fünf?',
      ideas: { first: 'Lass den Hahn bis zehn schlafen.', second: 'Zähl in Zweierschritten: + 2 statt + 1.' },
      comments: { once: 'Nicht doppelt zählen' },
      names: { wake: 'wecken' },
    },
    band: {
      name: 'Zauberstab-Band',
      about: 'Ein Stapel spielt das Lied, ein anderer trommelt dazu.',
      play: 'Klick auf den Stift am Lied oder an den Trommeln und mach deine eigene Musik.',
      ideas: {
        first: 'Probiere „Tempo 100“. Kommt die Tänzerin mit?',
        second: 'Klick auf „Stopp“ und starte nur die Trommeln.',
      },
      comments: { first: 'Für den Zauberstab', second: 'Für Stab 2' },
      names: { tune: 'lied', drums: 'trommeln' },
    },
    daylight: {
      name: 'Lichttagebuch',
      about: 'Es schreibt auf, wie hell es ist, wie eine Wetterstation.',
      play: 'Schieb die Helligkeit hoch und runter. Die Kurve zeigt dir Tag und Nacht.',
      ideas: {
        first: 'Mit „warte 600“ misst du einmal pro Minute.',
        second: 'Sammle stattdessen „Lärm“. Wann ist es bei dir laut?',
      },
      comments: { readings: '40 Messwerte, zwei pro Sekunde', done: 'Fertig' },
    },
    fireflies: {
      name: 'Glühwürmchen',
      about: 'Drei Crickets rufen sich per Infrarot, bis sie im Takt blinken.',
      play: 'Schau zu, wie sie ihren Takt finden. Unter „Programm“ siehst du, wie das geht.',
      ideas: {
        first: 'Gib jedem Glühwürmchen seine eigene Farbe.',
        second: 'Mach einen Zwilling. Findet er den Takt?',
      },
      comments: { call: 'Ruf kurz vor dem Blinken', hurry: 'Ruft ein Freund? Beeil dich!' },
      names: { listen: 'lauschen', flash: 'blinken' },
      crickets: ['Flimmer', 'Glimmer', 'Funke'],
    },
    memory: {
      name: 'Merkspiel',
      about: 'Merk dir ein Lichtmuster, das immer länger wird. Als Text geschrieben.',
      play: 'Schau auf die Lampen. Drück dann die Tastsensoren darunter in derselben Reihenfolge.',
      ideas: {
        first: 'Mach es schneller: Ändere bei „zeigen“ die 4 in 2.',
        second: 'Mach es schwerer: Spiel 12 Runden.',
      },
      comments: {
        grow: 'Ein Schritt mehr, dann alle zeigen',
        turn: 'Du bist dran. Ein Fehler, und es ist aus',
        sides: '0 ist links, 1 ist rechts',
      },
      names: {
        pattern: 'muster',
        next: 'nächste',
        show: 'zeigen',
        pressed: 'taste',
        side: 'seite',
        score: 'punkte',
        step: 'schritt',
      },
    },
    alarm: {
      name: 'Schatzalarm',
      about: 'Nimm den Silberschatz weg, und die Sirene heult los.',
      play: 'Klick auf die Klemmen und wähle „Alufolie“. Dann klau sie: Wähle „Nichts“!',
      ideas: {
        first: 'Lass die Sirene länger heulen.',
        second: 'Hol dir mit dem Block „spiele“ einen Wachhund.',
      },
      comments: { set: 'Alufolie leitet Strom', thief: 'Haltet den Dieb!' },
      names: { siren: 'sirene' },
    },
    racer: {
      name: 'Aufziehauto',
      about: 'Je länger du es aufziehst, desto weiter fährt es.',
      play: 'Halte zum Aufziehen den Tastsensor gedrückt. Lass dann los.',
      ideas: {
        first: 'Mit + 5 ziehst du es schneller auf.',
        second: 'Mit „kehre um“ fährt es hin und zurück.',
      },
      comments: { go: 'Achtung, fertig, los!', full: 'Losgelassen oder ganz aufgezogen?' },
      names: { wind: 'aufziehen' },
    },
  },
};
