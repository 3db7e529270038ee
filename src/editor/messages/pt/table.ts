import type { DeviceKind } from '../../../language/kit.ts';
import type { Messages } from '../index.ts';
import { ending, the } from './problems.ts';

const devices: Record<DeviceKind, string> = {
  light: 'Luz',
  display: 'Visor',
  motor: 'Motor',
  soundbox: 'Caixa de Som',
  touch: 'Sensor de toque',
  lightsensor: 'Sensor de luz',
  soundsensor: 'Sensor de som',
  resistance: 'Sensor de resistência',
};

/** For where room is tight. */
const shortNames: Record<DeviceKind, string> = { ...devices, touch: 'Toque', resistance: 'Resistência' };

export const table: Messages['table'] = {
  title: 'Mesa',
  devices: shortNames,
  deviceInPort: (kind, port) => `${devices[kind]} na porta ${port}`,
  caption: (kind, state) => `${shortNames[kind]} · ${state}`,
  announcement: (subject, state) => `${subject}: ${state}.`,
  dismiss: 'OK',

  cricket: {
    button: 'Botão do Cricket',
    powerSwitch: 'Interruptor',
    off: 'Desligado',
    ready: 'Pronto',
    running: (stacks) => (stacks === 1 ? 'Executando' : 'Executando 2 pilhas'),
    // "Pilha" is a stack of blocks here, so a battery is always "bateria".
    warnsOfBatteries: 'Bateria fraca',
    beeping: (sound) => `Apito · ${sound}`,
    sending: (value) => `Enviando ${value}`,
    received: (value) => `Recebeu ${value}`,
    buttonWhileOff: 'O Cricket está desligado. Ligue o interruptor primeiro.',
    buttonWithoutProgram:
      'O Cricket ainda não tem programa. Clique em uma pilha com a Varinha para mandar um.',
  },
  beamer: { name: 'Emissor', sending: 'Enviando' },
  batteries: {
    tryLow: 'Testar com bateria fraca',
    full: 'Bateria',
    low: 'Fraca',
    howToSee: 'A bateria está quase no fim. Desligue e ligue o Cricket, e olhe a luz laranja dele.',
  },

  parts: {
    tray: 'Bandeja de peças',
    dropToTakeOut: 'Solte aqui para guardar',
    plugIn: (kind) => `Conectar ${the(kind)}`,
    whichPort: (kind) => `Onde vai ${the(kind)}?`,
    addPart: 'Pôr uma peça',
    addPartTo: (port) => `Pôr uma peça na porta ${port}`,
    port: (port) => `Porta ${port}`,
    free: 'livre',
    insteadOf: (kind) => `no lugar d${the(kind)}`,
    swapWith: (kind) => `trocar com ${the(kind)}`,
    change: (kind, port) => `Mudar ${the(kind)} da porta ${port}`,
    dressAs: 'Fantasiar',
    moveTo: 'Mudar de porta',
    takeOut: 'Tirar',
    holds: (kind) => (kind ? `${the(kind)} está conectad${ending(kind)}` : 'vazia'),
  },
  costumes: {
    plain: 'Normal',
    lantern: 'Lanterna',
    candle: 'Vela',
    cake: 'Bolo',
    firefly: 'Vaga-lume',
    cat: 'Gata',
    pinwheel: 'Cata-vento',
    wheel: 'Roda',
    dancer: 'Bailarina',
  },

  colors: {
    pink: 'rosa',
    magenta: 'magenta',
    red: 'vermelho',
    orange: 'laranja',
    yellow: 'amarelo',
    green: 'verde',
    aqua: 'verde-água',
    cyan: 'ciano',
    lightBlue: 'azul-claro',
    blue: 'azul',
    violet: 'violeta',
  },
  light: { off: 'apagada', on: (color, power) => `${color} ${power}` },
  display: { blank: 'apagado' },
  motor: {
    thisway: (power) => `para cá ${power}`,
    thatway: (power) => `para lá ${power}`,
    off: 'desligado',
    brake: 'freado',
    coast: 'solto',
  },
  sound: {
    quiet: 'silêncio',
    chirp: 'cri-cri',
    note: (pitch) => `nota ${pitch}`,
    instrumentNote: (instrument, pitch) => `${instrument} ${pitch}`,
  },

  touch: { press: 'Apertar o sensor de toque', keepDown: 'Segurar', pressed: 'apertado', released: 'solto' },
  lightSensor: { slider: 'Claridade', cover: 'Cobrir o sensor de luz com a mão' },
  soundSensor: { slider: 'Barulho', clap: 'Bater palma' },
  resistance: {
    slider: 'Resistência',
    choose: 'Pôr algo entre as garras',
    things: { nothing: 'Nada', foil: 'Alumínio', banana: 'Banana', dough: 'Massinha' },
  },
  microphone: {
    use: 'Usar o microfone',
    started: 'O sensor de som está ouvindo pelo seu microfone. Nada é gravado nem enviado.',
    refused:
      'Esta página não tem permissão para usar o microfone. Você ainda pode bater palma aqui ou deslizar a barra.',
    missing: 'Nenhum microfone foi encontrado. Você ainda pode bater palma aqui ou deslizar a barra.',
    failed:
      'O microfone não funciona. Talvez outro programa esteja usando. Você ainda pode deslizar a barra.',
  },
  camera: {
    use: 'Usar a câmera',
    started: 'Cubra a câmera para ficar escuro. Nada é gravado nem enviado.',
    refused:
      'Esta página não tem permissão para usar a câmera. Você ainda pode usar a mão ou deslizar a barra.',
    missing: 'Nenhuma câmera foi encontrada. Você ainda pode usar a mão ou deslizar a barra.',
    failed: 'A câmera não funciona. Talvez outro programa esteja usando. Você ainda pode deslizar a barra.',
  },
  board: {
    title: 'Placa real',
    connectedTitle: 'Placa real, conectada',
    state: (isAnswering, stacks) => {
      if (!isAnswering) return 'Placa real · Sem resposta';
      return ['Placa real · Pronta', 'Placa real · Executando'][stacks] ?? 'Placa real · Duas pilhas';
    },
    saving: { 'nothing-sent': 'Placa real', saving: 'Salvando…', saved: 'Salvo na placa' },
    sensor: 'Use o de verdade',
    button: 'Agora isto é só um desenho da sua placa. Aperte o botão de verdade, que vai no pino D8.',
    powerSwitch: 'Agora isto é só um desenho da sua placa. Para desligar, tire o cabo.',
  },
};
