import { wordingFor } from '../../../language/wording.ts';
import type { Messages } from '../index.ts';
import { counted } from './numbers.ts';

const { plural } = wordingFor('pt');

export const music: Messages['music'] = {
  melody: {
    make: 'Nova melodia',
    freshName: 'melodia1',
    editor: 'Editor de melodias',
    menu: {
      edit: 'Editar esta melodia',
      rename: 'Mudar o nome desta melodia',
      copy: 'Copiar para uma nova melodia',
      delete: 'Apagar esta melodia',
    },
  },
  rhythm: {
    make: 'Novo ritmo',
    freshName: 'ritmo1',
    editor: 'Editor de ritmos',
    menu: {
      edit: 'Editar este ritmo',
      rename: 'Mudar o nome deste ritmo',
      copy: 'Copiar para um novo ritmo',
      delete: 'Apagar este ritmo',
    },
  },

  // A name may be a melody's or a rhythm's, whose genders differ, so nothing agrees with it.
  edit: (name) => `Editar ${name}`,
  dragOut: (name) => `Aqui está \`${name}\`. Arraste o bloco para usar.`,
  deleted: (name) => `Você apagou \`${name}\`. Para trazer de volta, use Desfazer.`,
  stillUsed: (name, uses) =>
    plural(uses, {
      one: `Você apagou \`${name}\`, mas este bloco ainda precisa dessa música.`,
      other: `Você apagou \`${name}\`, mas ${uses} blocos ainda precisam dessa música.`,
    }),

  bringBack: 'Trazer de volta',
  noRoom: 'Isso não cabe. O programa é grande demais ou tem um colchete sem fechar.',
  copied: (name) => `Esta é a sua cópia, \`${name}\`. O original fica como estava.`,
  keepsName: (reason, name) => `${reason} O nome continua sendo \`${name}\`.`,

  name: 'Nome',
  copy: 'Copiar',
  delete: 'Apagar',
  done: 'Pronto',
  addToBlocks: 'Pôr nos meus blocos',
  stopCricket: 'Parar o Cricket',

  play: 'Tocar',
  stop: 'Parar',
  loop: 'Repetir',
  tempo: 'Andamento',
  tempoIs: (tempo) => `Andamento ${tempo}`,
  instrument: 'Instrumento',
  instrumentIs: (name) => `Instrumento: ${name}`,
  onlyHere: '“Pôr nos meus blocos” dá os blocos que fazem o Cricket tocar assim.',
  nothingToHear: 'Ainda não há nada para ouvir. Clique em um quadrado!',

  steps: 'Passos',
  fewerSteps: 'Um passo a menos',
  moreSteps: 'Um passo a mais',
  double: 'Dobrar',
  stepRange: (most) => `Pode ter de 1 a ${most} passos.`,

  sounds: {
    choose: 'Escolha um som',
    groups: { instruments: 'Instrumentos', percussion: 'Percussão', effects: 'Animais e efeitos' },
    add: 'Mais um som',
    change: (name) => `${name}: trocar este som`,
    remove: 'Tirar esta linha',
  },

  roll: {
    name: 'Quadro de notas',
    hint: 'Clique para criar uma nota. Arraste para mover, ou puxe a ponta para esticar. Clique de novo para apagar.',
    keysHint:
      'Setas: andar. Enter: criar ou apagar. Shift e setas: mover. + e −: esticar. A até L: notas. Z e X: grave e agudo. Ctrl+Enter: tocar.',
    lower: 'Mais grave',
    higher: 'Mais agudo',
    write: 'Teclas escrevem',
    writing: 'Agora as teclas do piano escrevem notas.',
    notWriting: 'Agora as teclas do piano só tocam, para você experimentar.',
    longer: 'Esticar',
    rest: 'Pausa',
    rubOut: 'Borracha',
    noteNames: ['Dó', 'Dó♯', 'Ré', 'Ré♯', 'Mi', 'Fá', 'Fá♯', 'Sol', 'Sol♯', 'Lá', 'Lá♯', 'Si'],
    keyCaps: ['A', 'W', 'S', 'E', 'D', 'F', 'T', 'G', 'Y', 'H', 'U', 'J', 'K', 'O', 'L'],
    pitch: (name, octave) => `${name}${octave}`,
    note: (pitch, step, length) =>
      `Nota ${pitch} no passo ${step}. Dura ${counted(length, 'passo', 'passos')}.`,
    place: (pitch, step) => `${pitch}, passo ${step}.`,
    empty: 'Vazio.',
    noNote: 'Crie uma nota primeiro.',
  },

  grid: {
    name: 'Quadro de batidas',
    hint: 'Clique nos quadrados para criar uma batida. Dá para mudar enquanto ela toca!',
    keysHint: 'Setas: andar. Enter ou Espaço: ligar ou desligar um quadrado. Ctrl+Enter: tocar.',
    square: (sound, step) => `${sound}, passo ${step}`,
  },
};
