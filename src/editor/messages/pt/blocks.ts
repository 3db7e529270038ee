import type { Messages } from '../index.ts';
import { counted } from './numbers.ts';
import { INPUT_NAMES } from './problems.ts';

export const blocks: Messages['blocks'] = {
  palette: 'Paleta',
  paletteOf: (category) => `Paleta: ${category}`,
  categories: {
    light: 'Luz',
    sound: 'Som',
    action: 'Ação',
    sensors: 'Sensores',
    flow: 'Fluxo',
    numbers: 'Números',
    mine: 'Meus',
    more: 'Mais',
  },
  headings: {
    nameAStack: 'Dar nome a uma pilha',
    makeAVariable: 'Criar uma variável',
    procedures: 'Em uma pilha com nome',
    lists: 'Vetores e constantes',
  },

  words: {
    setlightcolor: {
      label: 'cor da luz %1',
      help: 'Escolhe uma cor do arco-íris e acende a luz. 20 é vermelho, 50 é verde e 90 é azul.',
    },
    setlightpower: {
      label: 'força da luz %1',
      help: 'Diz quanto a luz brilha, e acende a luz. Com 0, ela não ilumina nada.',
    },
    lightoff: { label: 'apagar luz', help: 'Apaga a luz. Ela guarda a cor e a força para a próxima vez.' },
    display: { label: 'mostrar %1', help: 'Mostra no visor um número de até três algarismos.' },

    chirp: { label: 'cri-cri', help: 'O Cricket faz cri-cri uma vez, com o apito dele.' },
    note: {
      label: 'nota %1 por %2',
      help: 'Toca uma nota. Quanto maior o primeiro número, mais aguda ela é. O segundo diz quantos tiques ela dura.',
    },
    playsound: { label: 'tocar som %1', help: 'Toca um dos 24 sons da Caixa de Som. O som 0 é o cri-cri.' },
    setinstrument: {
      label: 'instrumento %1',
      help: 'Escolhe o som das próximas notas e melodias. O instrumento 0 é o apito.',
    },
    settempo: {
      label: 'andamento %1',
      help: 'Faz as próximas notas, melodias e ritmos tocarem mais devagar ou mais depressa.',
    },
    setvolume: {
      label: 'volume %1',
      help: 'Deixa a Caixa de Som mais baixa ou mais alta. O apito não muda.',
    },

    motoron: { label: 'ligar motor', help: 'Liga o motor. Ele gira até alguma coisa mandar parar.' },
    motoroff: { label: 'desligar motor', help: 'Desliga o motor, e ele vai parando sozinho.' },
    motoronfor: {
      label: 'ligar motor por %1',
      help: 'Liga o motor por alguns tiques e depois desliga. Dez tiques são um segundo.',
    },
    reverse: { label: 'inverter', help: 'Troca o lado para onde o motor gira. Não liga o motor.' },
    thisway: { label: 'para cá', help: 'Prepara o motor para girar para o primeiro lado. Não liga o motor.' },
    thatway: { label: 'para lá', help: 'Prepara o motor para girar para o outro lado. Não liga o motor.' },
    setpower: { label: 'força do motor %1', help: 'Diz com que força o motor gira. Não liga o motor.' },
    brake: { label: 'frear', help: 'Faz o motor parar na hora.' },
    coast: { label: 'soltar motor', help: 'Deixa o motor girar solto até parar, devagarinho.' },

    'touch?': { label: 'toque?', help: 'É verdadeiro enquanto o sensor de toque está apertado.' },
    brightness: { label: 'claridade', help: 'Quanta luz chega ao sensor de luz, de 0 a 100.' },
    'dark?': { label: 'escuro?', help: 'É verdadeiro enquanto a claridade é menor que 20.' },
    'loud?': { label: 'som alto?', help: 'É verdadeiro enquanto o barulho é maior que 15.' },
    loudness: { label: 'barulho', help: 'Quanto barulho o sensor de som ouve, de 0 a 100.' },
    'connected?': {
      label: 'conectado?',
      help: 'É verdadeiro enquanto a eletricidade passa facilmente entre as duas garras: a resistência é menor que 50.',
    },
    resistance: {
      label: 'resistência',
      help: 'A dificuldade que a eletricidade tem para ir de uma garra à outra, de 0 a 100.',
    },
    resistancerange: {
      label: 'resistência %1 a %2',
      help: 'A dificuldade que a eletricidade tem para ir de uma garra à outra, de 0 a 100. Se aparecerem poucos números diferentes, deslize os dois controles até o menor e o maior deles.',
    },
    beamir: { label: 'enviar sinal %1', help: 'Envia um número aos outros Crickets por luz infravermelha.' },
    ir: { label: 'sinal', help: 'O último número que chegou por infravermelho.' },
    'newir?': {
      label: 'sinal novo?',
      help: 'É verdadeiro se chegou um número por infravermelho desde a última vez que você usou “sinal”.',
    },
    timer: {
      label: 'cronômetro',
      help: 'O tempo desde que o cronômetro foi zerado, em centésimos de segundo.',
    },
    resettimer: { label: 'zerar cronômetro', help: 'Faz o cronômetro recomeçar do 0.' },
    collect: {
      label: 'coletar %1',
      help: 'Guarda nos dados do Cricket um número e o momento em que ele foi coletado.',
    },
    erasedata: { label: 'apagar dados', help: 'Apaga todos os dados coletados.' },

    wait: { label: 'esperar %1', help: 'Fica alguns tiques sem fazer nada. Dez tiques são um segundo.' },
    waituntil: { label: 'esperar até %1', help: 'Espera aqui até uma coisa ser verdadeira.' },
    forever: { label: 'para sempre', help: 'Repete sem parar os blocos de dentro, até você apertar Parar.' },
    repeat: { label: 'repetir %1', help: 'Executa os blocos de dentro quantas vezes você pedir.' },
    if: { label: 'se %1 então', help: 'Só executa os blocos de dentro se uma coisa for verdadeira.' },
    ifelse: {
      label: 'se %1 então|senão',
      help: 'Se uma coisa for verdadeira, executa os blocos de cima. Se não for, executa os de baixo.',
    },
    stopall: {
      label: 'parar tudo',
      help: 'Faz parar as duas pilhas, os motores e o som. As luzes continuam acesas.',
    },
    stopstack: {
      label: 'parar pilha',
      help: 'Faz parar só a pilha em que está. Se outra pilha usou esta, a outra continua.',
    },
    spacer: { label: 'espaço', help: 'Não faz nada. Só abre espaço entre outros blocos.' },
    launch: {
      label: 'lançar',
      help: 'Inicia os blocos de dentro como segunda pilha e segue em frente, sem esperar.',
    },
    output: { label: 'devolver %1', help: 'Termina um procedimento e devolve um valor.' },
    print: { label: 'escrever %1', help: 'Escreve um número no computador.' },

    random: {
      label: 'sortear %1 a %2',
      help: 'Escolhe um número surpresa. Os dois números que você der também podem sair.',
    },
    not: { label: 'não %1', help: 'Transforma verdadeiro em falso, e falso em verdadeiro.' },
    true: { label: 'verdadeiro', help: 'É sempre verdadeiro. Como número, vale 1.' },
    false: { label: 'falso', help: 'Nunca é verdadeiro. Como número, vale 0.' },
    make: {
      label: 'mudar %1 para %2',
      help: 'Dá um novo valor a uma entrada ou variável local de um procedimento.',
    },
    aget: { label: 'ler %1 nº %2', help: 'Lê um item de um vetor. O primeiro é o item 0.' },
    aset: { label: 'pôr %3 em %1 nº %2', help: 'Guarda um número em um item de um vetor.' },
  },
  operators: {
    '+': { label: '+', help: 'Soma dois números.' },
    '-': { label: '−', help: 'Tira o segundo número do primeiro.' },
    '*': { label: '×', help: 'Multiplica dois números.' },
    '/': { label: '÷', help: 'Divide o primeiro número pelo segundo e deixa o resto de fora.' },
    '%': { label: '%', help: 'Dá o resto da divisão. Nunca é negativo.' },
    '>': { label: '>', help: 'É verdadeiro se o primeiro número for maior.' },
    '<': { label: '<', help: 'É verdadeiro se o primeiro número for menor.' },
    '=': { label: '=', help: 'É verdadeiro se os dois números forem iguais.' },
    '>=': { label: '≥', help: 'É verdadeiro se o primeiro número for maior ou igual.' },
    '<=': { label: '≤', help: 'É verdadeiro se o primeiro número for menor ou igual.' },
    '<>': { label: '≠', help: 'É verdadeiro se os dois números forem diferentes.' },
    and: { label: 'e', help: 'Só é verdadeiro se os dois lados forem verdadeiros.' },
    or: { label: 'ou', help: 'É verdadeiro se pelo menos um dos lados for verdadeiro.' },
  },
  inputs: INPUT_NAMES,
  sounds: {
    piano: 'piano',
    flute: 'flauta',
    pizzicato: 'pizzicato',
    strings: 'cordas',
    trombone: 'trombone',
    vibes: 'vibrafone',
    agogo: 'agogô',
    cabasa: 'afoxé',
    claps: 'palmas',
    cowbell: 'sino de vaca',
    maracas: 'maracas',
    slap: 'estalo',
    timbale: 'timbale',
    woodblock: 'toc-toc',
    guiro: 'reco-reco',
    bloops: 'bolhas',
    cricket: 'grilo',
    fairydust: 'pó de fada',
    highq: 'laser',
    dog: 'cão',
    rooster: 'galo',
    goose: 'ganso',
    horse: 'cavalo',
    kitten: 'gatinho',
  },
  soundZero: { sound: 'cri-cri', instrument: 'apito' },

  less: 'Menos um',
  more: 'Mais um',
  name: 'nome',
  input: 'entrada',
  addInput: 'Pôr mais uma entrada',
  removeInput: 'Tirar a última entrada',
  declarations: { global: 'variável', constants: 'constante', array: 'vetor' },
  declarationValues: { constants: 'é', array: 'com' },
  storeIn: (name) => `guardar em ${name}`,
  let: 'criar',
  letBe: 'com',
  comment: 'comentário',
  tag: (dots, port) => `etiqueta: ${counted(dots, 'ponto', 'pontos')}, porta ${port}`,
  fieldNames: { name: 'nome', comment: 'comentário' },
  fresh: {
    stack: 'pilha1',
    variable: 'conta',
    input: 'tamanho',
    local: 'total',
    array: 'fila',
    constant: 'limite',
    comment: 'meu recado',
  },

  notANumber: (typed) => `\`${typed}\` não é um número. Use os algarismos de 0 a 9.`,
  stillHas: (reason, value) => (value ? `${reason} O bloco continua com \`${value}\`.` : reason),
  outOfRange: (typed, low, high, clamped) =>
    `Este número vai de ${low} a ${high}, por isso \`${typed}\` vale como \`${clamped}\`.`,
  use: (what) => `Usar ${what}`,
  refusedName: (name, refusal) => {
    const isTheCrickets = `\`${name}\` já é uma das palavras do Cricket.`;
    switch (refusal.reason) {
      case 'empty':
        return 'Falta um nome.';
      case 'number':
        return `\`${name}\` é um número. Um nome precisa ter alguma letra.`;
      case 'characters':
        return `\`${name}\` tem um símbolo que não pode entrar em nomes. Use letras e algarismos.`;
      case 'taken':
        return `Você já tem uma coisa chamada \`${refusal.word}\`.`;
      case 'reserved':
        return isTheCrickets;
      case 'built-in':
        return refusal.word === name.toLowerCase()
          ? isTheCrickets
          : `\`${name}\` ia se confundir com \`${refusal.word}\`, uma das palavras do Cricket.`;
    }
  },
  gainedOutput: (name) =>
    `Agora \`${name}\` devolve um número e precisa ficar em um encaixe redondo. Tire este bloco daqui.`,
  lostOutput: (name) =>
    `\`${name}\` ficou sem o bloco “devolver” (\`output\`), por isso não dá mais um número aqui.`,
  tooBigToDraw:
    'Este programa é grande demais para aparecer todo em blocos. Nada se perdeu: o resto está em Texto.',
  stillUsed: (name) => `\`${name}\` não existe mais, mas este bloco ainda usa esse nome.`,
};
