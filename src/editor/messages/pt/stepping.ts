import { wordingFor } from '../../../language/wording.ts';
import type { Messages } from '../index.ts';
import { written } from './numbers.ts';

const { plural } = wordingFor('pt');

export const stepping: Messages['stepping'] = {
  controls: 'Relógio do Cricket',
  pause: 'Pausar',
  goOn: 'Seguir',
  step: 'Passo',
  stepHelp: 'Executar um bloco',
  speed: 'Velocidade',
  speedIs: (speed) => `Velocidade: ${speed}`,
  speeds: {
    blocks: { name: 'Bloco a bloco', help: 'veja um bloco de cada vez' },
    slow: { name: 'Devagar', help: 'quatro vezes mais lento' },
    usual: { name: 'Normal', help: 'como em um Cricket de verdade' },
    fast: { name: 'Rápido', help: 'quatro vezes mais rápido' },
    fastest: { name: 'Muito rápido', help: 'um minuto em dois segundos, sem som' },
  },
  paused: 'Em pausa',
  pausedIdle: 'Em pausa. A próxima pilha vai esperar você clicar em Passo.',
  stepUnderWay: 'Terminando este bloco…',
  before: (word) => `Em pausa antes de ${word}.`,
  notWhileRecording: 'O Cricket não pode pausar durante a gravação de um teste.',
  notOnBoard: 'A placa real tem o seu próprio relógio. Não dá para pausar nem ir mais devagar.',
  marks: {
    add: 'Pausar aqui',
    remove: 'Não pausar aqui',
    added: (word) => `O Cricket vai pausar antes de ${word}.`,
    removed: 'O Cricket não vai mais pausar ali.',
    noCommand: 'Esta linha não tem nenhum comando onde pausar.',
    clear: (count) =>
      plural(count, { one: 'Tirar a marca de pausa', other: `Tirar as ${count} marcas de pausa` }),
    howInBlocks:
      'Para pausar em um bloco, clique nele com o botão direito, ou segure o dedo nele, e escolha Pausar aqui.',
    howInText: 'Para pausar em uma linha, clique no número dela ou aperte F9.',
  },
  variables: {
    more: (count) => `e mais ${written(count)}`,
    notOnBoard:
      'A placa real não mostra as variáveis. Clique em uma variável com a Varinha para perguntar o valor.',
  },
};
