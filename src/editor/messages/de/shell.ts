import type { Messages } from '../index.ts';

export const shell: Messages['shell'] = {
  title: 'Katydid: Erfinden mit Blöcken',
  starterName: 'Meine Erfindung',
  cricketName: (number) => `Cricket ${number}`,
  views: 'Programm zeigen als',
  blocks: 'Blöcke',
  text: 'Text',
  examples: 'Beispiele',
  partlyLoaded:
    'Ein Teil von Katydid konnte nicht geladen werden. Prüf die Verbindung und lade die Seite neu.',
  mute: 'Ton aus',
  language: {
    menu: 'Sprache',
    notLoaded: (name) =>
      `${name} ließ sich nicht laden, darum ist Katydid erst mal auf Englisch. Prüfe die Verbindung und wähle die Sprache noch mal.`,
    unreachable: (name) =>
      `${name} lässt sich gerade nicht laden. Prüfe die Verbindung und versuch es noch mal.`,
    tooMuchToCarry:
      'Deine Arbeit ließ sich nicht mitnehmen, darum bleibt die Sprache gleich. Speichere deine Projekte erst als Datei.',
  },
  soundTrouble: {
    blocked: 'Der Browser hält den Ton zurück. Klick irgendwohin, dann hörst du ihn.',
    frozen: 'Der Ton am Computer geht nicht mehr, darum ist der Cricket still. Programme laufen trotzdem.',
    unsupported:
      'Dieser Browser kann keinen Ton machen, darum ist der Cricket still. Programme laufen trotzdem.',
  },
};
