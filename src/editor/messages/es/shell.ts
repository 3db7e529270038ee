import type { Messages } from '../index.ts';

export const shell: Messages['shell'] = {
  title: 'Katydid: inventa con bloques',
  starterName: 'Mi primer invento',
  cricketName: (number) => `Cricket ${number}`,
  views: 'Ver el programa como',
  blocks: 'Bloques',
  text: 'Texto',
  mute: 'Silenciar',
  language: {
    menu: 'Idioma',
    notLoaded: (name) =>
      `No se pudo cargar el idioma ${name}, así que por ahora Katydid está en inglés. Revisa la conexión y elígelo otra vez.`,
    unreachable: (name) =>
      `Ahora no se puede cargar el idioma ${name}. Revisa la conexión y vuelve a intentarlo.`,
    tooMuchToCarry:
      'No se cambió el idioma, porque no se podía conservar tu trabajo. Primero guarda tus proyectos en un archivo.',
  },
  soundTrouble: {
    blocked: 'El navegador tiene el sonido apagado. Haz clic en cualquier parte para que suene.',
    frozen:
      'El sonido de la computadora dejó de funcionar, así que el Cricket no suena. Los programas sí funcionan.',
    unsupported: 'Este navegador no tiene sonido, así que el Cricket no suena. Los programas sí funcionan.',
  },
};
