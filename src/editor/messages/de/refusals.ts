import type { Refusal } from '../../../project/refusal.ts';
import { number } from './wording.ts';

/** Whole sentences with their own subjects, since they follow a file, a link or a project, which differ in gender. */
export function explainRefusal(refusal: Refusal): string {
  switch (refusal.cause) {
    case 'empty':
      return 'Es steht nichts darin.';
    case 'cut-off':
      return 'Das Ende fehlt. Vielleicht wurde nicht alles kopiert oder heruntergeladen.';
    case 'not-katydid':
      return 'Das ist kein Katydid-Projekt und kein .logo-Programm.';
    case 'rich-text':
      return 'Das ist formatierter Text (RTF). Speichere ihn noch mal als reinen Text.';
    case 'zip':
      return 'Das ist kein reiner Text, sondern eine gepackte Datei, etwa ein Word-Dokument oder ein Scratch-Projekt.';
    case 'pdf':
      return 'Das ist ein PDF und kein reiner Text.';
    case 'picture':
      return 'Das ist ein Bild und kein Programm.';
    case 'binary':
      return 'Das ist keine Textdatei.';
    case 'too-big':
      return `Der Inhalt ist zu groß. Mehr als ${number(refusal.megabytes)} MB gehen nicht.`;
    case 'newer':
      return `Das Projekt stammt von einem neueren Katydid (Format ${refusal.version}). Aktualisiere Katydid, um es zu öffnen.`;
    case 'damaged':
      return `Der Inhalt ist beschädigt, und zwar bei ${refusal.where ?? 'einer Klammer, einem Komma oder einem Anführungszeichen'}.`;
    case 'link-cut-off':
      return 'Der Link wurde abgeschnitten, vielleicht von einem Mailprogramm. Bitte um den ganzen Link oder um das Projekt als Datei.';
    case 'link-damaged':
      return 'Ein paar Zeichen im Link wurden verändert. Bitte noch mal um den Link oder um das Projekt als Datei.';
  }
}
