import type { Messages } from '../index.ts';

export const about: Messages['about'] = {
  stick: {
    title: 'Katydid auf dem USB-Stick',
    offer:
      'Ganz Katydid passt in eine Datei. Leg sie auf einen USB-Stick oder in einen gemeinsamen Ordner und öffne sie mit einem Doppelklick. Du brauchst kein Internet und musst nichts installieren.',
    inUse:
      'Du benutzt gerade die eine Datei, in der ganz Katydid steckt. Zum Weitergeben kopierst du sie auf einen anderen USB-Stick oder in einen Ordner.',
    download: 'katydid.html herunterladen',
    progress: {
      fetching: 'Die Datei wird geholt…',
      done: 'Du findest katydid.html in deinen Downloads.',
      failed: 'Die Datei ließ sich nicht holen. Prüfe die Verbindung und versuch es noch mal.',
    },
    facts: {
      projects: {
        topic: 'Projekte liegen nicht auf dem Stick',
        fact: 'Sie bleiben im Browser des Computers, auf dem sie entstanden sind. Wird die Datei verschoben oder umbenannt, siehst du sie vielleicht nicht mehr. Mit „Als Datei speichern“ nimmst du sie mit.',
      },
      links: {
        topic: 'Teile Dateien, keine Links',
        fact: 'Ein Link zeigt auf die Stelle, an der katydid.html auf einem Computer liegt. Auf einem anderen geht er nicht auf.',
      },
      tablets: {
        topic: 'Nicht für iPads und Handys',
        fact: 'Sie zeigen so eine Datei nur an und starten sie nicht. Öffne Katydid dort über eine Webseite.',
      },
    },
  },
  keptHere:
    'Projekte liegen in diesem Browser auf diesem Computer, nicht in katydid.html und nicht auf dem USB-Stick. Speichere sie als Datei, zur Sicherheit oder für zu Hause.',
  linkFromDisk:
    'Dieser Link zeigt auf die Katydid-Datei auf diesem Computer. Andere können ihn nicht öffnen. Speichere dein Projekt als Datei und gib ihnen die.',
  licences: {
    title: 'Lizenzen',
    intro:
      'Katydid darf man frei benutzen, kopieren und ändern. Es ist mit diesen Bibliotheken und dieser Schrift gebaut.',
    loadFailed:
      'Die Lizenzen ließen sich nicht laden. Prüfe die Verbindung und öffne dieses Fenster noch mal.',
  },
};
