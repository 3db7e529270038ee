import type { Messages } from '../index.ts';

const all: Messages['examples']['all'] = {
  lantern: {
    name: 'Farol mágico',
    about: 'Cuando oscurece, brilla con colores sorpresa.',
    play: 'Tapa el sensor de luz con la mano.',
    ideas: { first: 'Prueba esperar 1. ¡Ahora parpadea!', second: 'Cambia < por >. ¿Cuándo brilla ahora?' },
    comments: { dark: '¿Está oscuro?', surprise: 'Elige un color sorpresa' },
  },
  cat: {
    name: 'Gata mimosa',
    about: 'Si la acaricias, ronronea. Si paras, pide más.',
    play: 'Acaricia a la gata con la mano y luego quítala.',
    ideas: {
      first: 'Cambia el gatito por un caballo. ¡Qué gata tan rara!',
      second: 'Sube las dos notas para un ronroneo chiquito.',
    },
    comments: { shadow: 'La mano hace sombra', gone: 'La mano se fue. ¡Miau!' },
    names: { purr: 'ronronear' },
  },
  cake: {
    name: 'Pastel de cumpleaños',
    about: 'Sopla las velas y el pastel canta.',
    play: 'Haz clic en el sensor de sonido, o enciende su micrófono y sopla.',
    ideas: {
      first: 'Prueba el color 90: ¡llamas azules mágicas!',
      second: 'Haz clic en el lápiz de la canción y cambia las notas.',
    },
    comments: { out: '¡Se apagaron!', puff: 'Soplar hace ruido' },
    names: { flicker: 'arder', song: 'canción' },
  },
  dancer: {
    name: 'Escultura bailarina',
    about: 'Gira cuando te oye. ¡Con más ruido, más rápido!',
    play: 'Haz clic en el sensor de sonido para aplaudir, o sube su ruido.',
    ideas: {
      first: 'Haz un giro mucho más largo que el otro.',
      second: 'Pon un cricrí entre los dos giros.',
    },
    comments: { louder: 'Más ruido, más rápido' },
  },
  banana: {
    name: 'Piano de banana',
    about: 'La banana, el aluminio y la plastilina suenan distinto.',
    play: 'Haz clic en las pinzas y pon una banana entre ellas.',
    ideas: {
      first: 'Prueba otro instrumento. ¿Qué tal el ganso?',
      second: 'Cambia + 4 por + 3. ¿Suena triste?',
    },
    comments: { clipped: '¿Hay algo en las pinzas?', own: 'Cada cosa tiene su nota' },
  },
  theremin: {
    name: 'Theremín',
    about: 'Toca música de fantasmas moviendo las manos en el aire.',
    play: 'Pasa la mano sobre cada sensor de luz. Uno elige la nota, y el otro, el volumen.',
    ideas: {
      first: 'Prueba + 5 en vez de + 20, y oirás un gruñido.',
      second: 'Cambia la flauta por violines.',
    },
    comments: { volume: 'El sensor de dos puntos da el volumen', pitch: 'El sensor de un punto da el tono' },
  },
  reaction: {
    name: 'Juego de reflejos',
    about: '¿Tienes buenos reflejos? Intenta bajar de 30.',
    play: 'Cuando la luz se ponga verde, pulsa el sensor de tacto. ¡Antes no!',
    ideas: {
      first: 'Que cueste más adivinar la espera: de 10 a 99.',
      second: 'Pon un sonido cuando la luz cambia a verde.',
    },
    comments: { cheat: '¡Sin trampas!', second: '100 es un segundo' },
    names: { race: 'carrera' },
  },
  claps: {
    name: 'Cuenta aplausos',
    about: 'Cuenta tus aplausos. El quinto despierta al gallo.',
    play: 'Haz clic en el sensor de sonido para aplaudir. ¿Llegas a cinco?',
    ideas: {
      first: 'Deja dormir al gallo hasta los diez aplausos.',
      second: 'Cuenta de dos en dos: cambia + 1 por + 2.',
    },
    comments: { once: 'Cada aplauso cuenta una vez' },
    names: { wake: 'despertar' },
  },
  band: {
    name: 'Banda a dos varitas',
    about: 'Una torre toca la canción mientras otra toca los tambores.',
    play: 'Haz clic en el lápiz de la canción o de los tambores y crea tu música.',
    ideas: {
      first: 'Prueba tempo 100. ¿La bailarina sigue el ritmo?',
      second: 'Pulsa Parar y toca solo los tambores con una varita.',
    },
    comments: { first: 'Para la Varita mágica', second: 'Para la Segunda varita' },
    names: { tune: 'canción', drums: 'tambores' },
  },
  daylight: {
    name: 'Diario de luz',
    about: 'Anota cuánta luz hay, como una estación del tiempo.',
    play: 'Sube y baja el brillo. La gráfica dibuja tu día y tu noche.',
    ideas: {
      first: 'Prueba esperar 600: una lectura por minuto.',
      second: 'Anota el ruido en vez del brillo. ¿Cuándo hay más?',
    },
    comments: { readings: '40 lecturas, dos por segundo', done: '¡Listo!' },
  },
  fireflies: {
    name: 'Luciérnagas',
    about: 'Tres Crickets se llaman por infrarrojos hasta brillar a la vez.',
    play: 'Mira cómo se ponen de acuerdo. Haz clic en «Programa» para ver cómo lo hacen.',
    ideas: {
      first: 'Dale a cada luciérnaga su propio color.',
      second: 'Crea un gemelo de este Cricket. ¿Sigue a los demás?',
    },
    comments: { call: 'Llama justo antes de brillar', hurry: 'Si llama una amiga, date prisa' },
    names: { listen: 'escuchar', flash: 'brillar' },
    crickets: ['Lucero', 'Destello', 'Chispa'],
  },
  memory: {
    name: 'Juego de memoria',
    about: 'Repite una serie de luces que crece y crece. Escrito en texto.',
    play: 'Mira las luces y pulsa los sensores de debajo en el mismo orden.',
    ideas: {
      first: 'Hazlo más rápido: en enseñar, cambia el 4 por un 2.',
      second: 'Hazlo más difícil: juega 12 rondas.',
    },
    comments: {
      grow: 'Añade un paso y enséñalos todos',
      turn: 'Te toca. Un error y se acaba el juego',
      sides: '0 es izquierda y 1 es derecha',
    },
    names: {
      pattern: 'serie',
      next: 'siguiente',
      show: 'enseñar',
      pressed: 'elegido',
      side: 'lado',
      score: 'puntos',
      step: 'paso',
    },
  },
  alarm: {
    name: 'Alarma del tesoro',
    about: 'Levanta el tesoro de plata y sonará la sirena.',
    play: 'Haz clic en las pinzas y elige Aluminio. Luego róbalo: ¡elige Nada!',
    ideas: {
      first: 'Haz que la sirena dure más.',
      second: 'Pon un perro guardián con el bloque tocar sonido.',
    },
    comments: { set: 'El aluminio une las pinzas', thief: '¡Alto, ladrón!' },
    names: { siren: 'sirena' },
  },
  racer: {
    name: 'Auto de cuerda',
    about: 'Cuanta más cuerda le das, más lejos llega.',
    play: 'Mantén pulsado el sensor de tacto para darle cuerda, y luego suéltalo.',
    ideas: {
      first: 'Prueba + 5 para darle cuerda más rápido.',
      second: 'Añade el bloque al revés para que vaya y vuelva.',
    },
    comments: { go: '¡Preparados, listos, ya!', full: '¿Soltaste, o no cabe más cuerda?' },
    names: { wind: 'dar-cuerda' },
  },
};

export const examples: Messages['examples'] = {
  pickOne: 'Elige uno para jugar. Tendrás tu propia copia, y lo que hiciste antes se queda en Proyectos.',
  loading: 'Preparando los ejemplos…',
  loadFailed: 'No se pudieron cargar los ejemplos. Revisa la conexión. Tu programa está a salvo.',
  fitsBoard: 'Cabe en la placa real',
  onlyOnScreen: 'Solo simulado',
  start: 'Pulsa el botón redondo del Cricket.',
  change: 'Cambia algo y pruébalo con la Varita mágica.',
  startAll: 'Pulsa «Iniciar».',
  howToPlay: 'Cómo se juega',
  all,
};
