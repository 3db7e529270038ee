import type { Messages } from '../index.ts';

const all: Messages['examples']['all'] = {
  lantern: {
    name: 'Lanterna mágica',
    about: 'Quando escurece, ela brilha em cores surpresa.',
    play: 'Cubra o sensor de luz com a mão.',
    ideas: {
      first: 'Experimente esperar 1. Agora ela cintila!',
      second: 'Troque < por >. Quando ela brilha agora?',
    },
    comments: { dark: 'Está escuro?', surprise: 'Sorteia uma cor surpresa' },
  },
  cat: {
    name: 'Gata manhosa',
    about: 'Faça carinho e ela ronrona. Pare, e ela pede mais.',
    play: 'Passe a mão na gata e depois tire a mão.',
    ideas: {
      first: 'Troque o gatinho por um cavalo. Que gata estranha!',
      second: 'Aumente as duas notas para um ronrom fininho.',
    },
    comments: { shadow: 'A mão faz sombra', gone: 'A mão saiu. Miau!' },
    names: { purr: 'ronronar' },
  },
  cake: {
    name: 'Bolo de aniversário',
    about: 'Sopre as velas, e o bolo canta.',
    play: 'Clique no sensor de som, ou ligue o microfone dele e sopre.',
    ideas: {
      first: 'Experimente a cor 90: chamas azuis mágicas!',
      second: 'Clique no lápis da canção e mude as notas.',
    },
    comments: { out: 'Apagaram!', puff: 'O sopro faz barulho' },
    names: { flicker: 'chama', song: 'canção' },
  },
  dancer: {
    name: 'Escultura que dança',
    about: 'Ela gira quando ouve você. Mais barulho, mais rápido!',
    play: 'Clique no sensor de som para bater palma, ou deslize para aumentar o barulho.',
    ideas: {
      first: 'Faça um giro durar bem mais que o outro.',
      second: 'Ponha um cri-cri entre os dois giros.',
    },
    comments: { louder: 'Mais barulho, mais rápido' },
  },
  banana: {
    name: 'Piano de banana',
    about: 'Banana, alumínio e massinha: cada um toca a sua música.',
    play: 'Clique nas garras e ponha uma banana entre elas.',
    ideas: {
      first: 'Experimente outro instrumento. Que tal o ganso?',
      second: 'Troque + 4 por + 3. Ficou triste?',
    },
    comments: { clipped: 'Há algo nas garras?', own: 'Cada coisa tem a sua nota' },
  },
  theremin: {
    name: 'Teremim',
    about: 'Toque música de fantasma mexendo as mãos no ar.',
    play: 'Passe a mão sobre cada sensor de luz. Um escolhe a nota, e o outro, o volume.',
    ideas: { first: 'Troque + 20 por + 5 para um ronco bem grave.', second: 'Troque a flauta por cordas.' },
    comments: { volume: 'O sensor de dois pontos dá o volume', pitch: 'O sensor de um ponto dá a nota' },
  },
  reaction: {
    name: 'Jogo de reflexos',
    about: 'Você tem bons reflexos? Tente fazer menos de 30.',
    play: 'Quando a luz ficar verde, aperte o sensor de toque. Antes não vale!',
    ideas: {
      first: 'Deixe a espera mais difícil de adivinhar: 10 a 99.',
      second: 'Toque um som quando a luz ficar verde.',
    },
    comments: { cheat: 'Antes não vale!', second: '100 é um segundo' },
    names: { race: 'corrida' },
  },
  claps: {
    name: 'Contador de palmas',
    about: 'Ele conta as suas palmas. A quinta acorda o galo.',
    play: 'Clique no sensor de som para bater palma. Consegue chegar a cinco?',
    ideas: {
      first: 'Deixe o galo dormir até a décima palma.',
      second: 'Conte de dois em dois: troque + 1 por + 2.',
    },
    comments: { once: 'Conta cada palma uma vez' },
    names: { wake: 'acordar' },
  },
  band: {
    name: 'Banda das varinhas',
    about: 'Uma pilha toca a música, e a outra toca os tambores.',
    play: 'Clique no lápis da música ou dos tambores para criar o seu som.',
    ideas: {
      first: 'Experimente andamento 100. A bailarina aguenta?',
      second: 'Aperte Parar e toque só os tambores com uma varinha.',
    },
    comments: { first: 'Para a Varinha', second: 'Para a 2ª Varinha' },
    names: { tune: 'música', drums: 'tambores' },
  },
  daylight: {
    name: 'Diário da luz',
    about: 'Anota a claridade, como uma estação meteorológica.',
    play: 'Deslize para aumentar e diminuir a claridade. O gráfico desenha o seu dia e a sua noite.',
    ideas: {
      first: 'Experimente esperar 600: uma leitura por minuto.',
      second: 'Agora colete só o barulho. Quando a sala é barulhenta?',
    },
    comments: { readings: '40 leituras, duas por segundo', done: 'Acabou' },
  },
  fireflies: {
    name: 'Vaga-lumes',
    about: 'Três Crickets trocam sinais até piscarem juntos.',
    play: 'Veja como eles acertam o ritmo. Clique em “Programa” para descobrir o truque.',
    ideas: {
      first: 'Dê uma cor diferente a cada vaga-lume.',
      second: 'Crie um gêmeo deste Cricket. Ele acerta o ritmo?',
    },
    comments: { call: 'Chama antes de piscar', hurry: 'Corre se um amigo chama' },
    names: { listen: 'escutar', flash: 'piscar' },
    crickets: ['Pisca', 'Brilho', 'Faísca'],
  },
  memory: {
    name: 'Jogo da memória',
    about: 'Repita uma sequência de luzes que só cresce. Feito em texto.',
    play: 'Olhe as luzes. Depois aperte os sensores de toque embaixo delas, na mesma ordem.',
    ideas: {
      first: 'Mais rápido: em exibir, troque o 4 por 2.',
      second: 'Mais difícil de ganhar: jogue 12 rodadas.',
    },
    comments: {
      grow: 'Junta um passo e mostra todos',
      turn: 'Sua vez. Errou, o jogo acaba',
      sides: '0 é esquerda, 1 é direita',
    },
    names: {
      pattern: 'ordem',
      next: 'próximo',
      show: 'exibir',
      pressed: 'apertado',
      side: 'lado',
      score: 'pontos',
      step: 'passo',
    },
  },
  alarm: {
    name: 'Alarme do tesouro',
    about: 'Levante o tesouro de prata, e a sirene dispara.',
    play: 'Clique nas garras e escolha Alumínio. Depois roube o tesouro: escolha Nada!',
    ideas: {
      first: 'Faça a sirene tocar por mais tempo.',
      second: 'Ponha um cão de guarda com o bloco tocar som.',
    },
    comments: { set: 'O alumínio une as garras', thief: 'Pega, ladrão!' },
    names: { siren: 'sirene' },
  },
  racer: {
    name: 'Carrinho de corda',
    about: 'Quanto mais corda você dá, mais longe ele vai.',
    play: 'Segure o sensor de toque para dar corda. Depois solte.',
    ideas: {
      first: 'Experimente + 5 para dar corda mais depressa.',
      second: 'Use inverter para ele ir e voltar.',
    },
    comments: { go: 'Um, dois, três e já!', full: 'Soltou, ou deu toda a corda?' },
    names: { wind: 'corda' },
  },
};

export const examples: Messages['examples'] = {
  pickOne: 'Escolha um para brincar. Você ganha uma cópia só sua, e o que já fez continua em Projetos.',
  loading: 'Preparando os exemplos…',
  loadFailed: 'Não deu para carregar os exemplos. Verifique a internet. Seu programa está a salvo.',
  fitsBoard: 'Cabe na placa real',
  onlyOnScreen: 'Só na tela',
  start: 'Aperte o botão redondo do Cricket.',
  change: 'Mude alguma coisa e execute com a Varinha.',
  startAll: 'Aperte “Iniciar”.',
  howToPlay: 'Como brincar',
  all,
};
