import type { Messages } from '../index.ts';

export const about: Messages['about'] = {
  stick: {
    title: 'Katydid en una memoria USB',
    offer:
      'Katydid cabe entero en un archivo. Ponlo en una memoria USB o en una carpeta compartida y ábrelo con doble clic. No necesita internet y no hay que instalar nada.',
    inUse:
      'Estás usando el archivo que contiene Katydid entero. Para pasárselo a alguien, cópialo a otra memoria USB o a otra carpeta.',
    download: 'Descargar katydid.html',
    progress: {
      fetching: 'Descargando el archivo…',
      done: 'Busca katydid.html en tus descargas.',
      failed: 'No se pudo descargar el archivo. Revisa la conexión y vuelve a intentarlo.',
    },
    facts: {
      projects: {
        topic: 'Los proyectos no se guardan en la memoria USB',
        fact: 'Se quedan en el navegador de la computadora donde los hiciste, y quizá no aparezcan si mueves el archivo o le cambias el nombre. Para llevártelos, usa «Guardar en un archivo».',
      },
      links: {
        topic: 'Comparte archivos, no enlaces',
        fact: 'Un enlace señala el lugar donde está katydid.html en una computadora, así que no se abre en otra.',
      },
      tablets: {
        topic: 'No sirve en iPads ni en teléfonos',
        fact: 'Muestran el archivo, pero no lo ponen en marcha. En ellos, usa Katydid desde un sitio web.',
      },
    },
  },
  keptHere:
    'Los proyectos se guardan en este navegador, en esta computadora: no en katydid.html ni en una memoria USB. Guárdalos en un archivo para no perderlos o para llevarlos a casa.',
  linkFromDisk:
    'Este enlace señala el archivo de Katydid de esta computadora, así que nadie más puede abrirlo. Guarda tu proyecto en un archivo y comparte ese archivo.',
  licences: {
    title: 'Licencias',
    intro:
      'Puedes usar, copiar y cambiar Katydid libremente. Está hecho con estas bibliotecas y este tipo de letra.',
    loadFailed: 'No se pudieron cargar las licencias. Revisa la conexión y abre otra vez esta ventana.',
  },
};
