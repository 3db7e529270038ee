import type { Messages } from '../index.ts';

export const words: Messages['blocks']['words'] = {
  setlightcolor: {
    label: 'color de luz %1',
    help: 'Elige un color del arcoíris y enciende la luz. 20 es rojo, 50 es verde y 90 es azul.',
  },
  setlightpower: {
    label: 'potencia de luz %1',
    help: 'Dice cuánto brilla la luz y la enciende. Con 0 no alumbra nada.',
  },
  lightoff: {
    label: 'apagar luz',
    help: 'Apaga la luz. Su color y su potencia quedan guardados para la próxima vez.',
  },
  display: { label: 'mostrar %1', help: 'Muestra en la pantalla un número de hasta tres cifras.' },

  chirp: { label: 'cricrí', help: 'El Cricket canta una vez como un grillo, con su propio zumbador.' },
  note: {
    label: 'nota %1 dura %2',
    help: 'Toca una nota. El primer número dice el tono, y el segundo, cuántos tics dura.',
  },
  playsound: {
    label: 'tocar sonido %1',
    help: 'Toca uno de los 24 sonidos de la caja de sonido. El sonido 0 es el cricrí.',
  },
  setinstrument: {
    label: 'instrumento %1',
    help: 'Elige con qué suenan las próximas notas y melodías. El instrumento 0 es el zumbador.',
  },
  settempo: {
    label: 'tempo %1',
    help: 'Hace que las próximas notas, melodías y ritmos vayan más despacio o más rápido.',
  },
  setvolume: {
    label: 'volumen %1',
    help: 'Baja o sube el volumen de la caja de sonido. El zumbador no cambia.',
  },

  motoron: { label: 'encender motor', help: 'Enciende el motor. Sigue girando hasta que algo lo pare.' },
  motoroff: { label: 'apagar motor', help: 'Apaga el motor y deja que se pare solo.' },
  motoronfor: {
    label: 'girar durante %1',
    help: 'Enciende el motor durante unos tics y luego lo apaga. Diez tics son un segundo.',
  },
  reverse: { label: 'al revés', help: 'Cambia el sentido de giro del motor. No lo enciende.' },
  thisway: { label: 'hacia aquí', help: 'Prepara el motor para girar hacia un lado. No lo enciende.' },
  thatway: { label: 'hacia allá', help: 'Prepara el motor para girar hacia el otro lado. No lo enciende.' },
  setpower: { label: 'potencia %1', help: 'Dice con cuánta fuerza gira el motor. No lo enciende.' },
  brake: { label: 'frenar', help: 'Para el motor de golpe.' },
  coast: { label: 'dejar rodar', help: 'Deja que el motor se pare poco a poco.' },

  'touch?': { label: '¿pulsado?', help: 'Es verdadero mientras pulsas el sensor de tacto.' },
  brightness: { label: 'brillo', help: 'Cuánta luz le llega al sensor de luz, de 0 a 100.' },
  'dark?': { label: '¿oscuro?', help: 'Es verdadero mientras el brillo es menor que 20.' },
  'loud?': { label: '¿hay ruido?', help: 'Es verdadero mientras el ruido es mayor que 15.' },
  loudness: { label: 'ruido', help: 'Cuánto ruido oye el sensor de sonido, de 0 a 100.' },
  'connected?': {
    label: '¿conectado?',
    help: 'Es verdadero mientras la electricidad pasa fácilmente entre las dos pinzas: la resistencia es menor que 50.',
  },
  resistance: {
    label: 'resistencia',
    help: 'Cuánto le cuesta a la electricidad pasar de una pinza a la otra, de 0 a 100.',
  },
  resistancerange: {
    label: 'resistencia %1 a %2',
    help: 'Cuánto le cuesta a la electricidad pasar entre las pinzas, de 0 a 100. Si solo salen unos pocos números, lleva los dos deslizadores al menor y al mayor de ellos.',
  },
  beamir: { label: 'enviar IR %1', help: 'Envía un número a otros Crickets con luz infrarroja.' },
  ir: { label: 'IR', help: 'El último número que llegó por infrarrojos.' },
  'newir?': {
    label: '¿llegó IR?',
    help: 'Es verdadero si llegó un número por infrarrojos desde la última vez que usaste IR.',
  },
  timer: {
    label: 'reloj',
    help: 'El tiempo que ha pasado desde que el reloj se puso a cero, en centésimas de segundo.',
  },
  resettimer: { label: 'reloj a cero', help: 'Hace que el reloj cuente otra vez desde 0.' },
  collect: { label: 'anotar %1', help: 'Anota un número, y en qué momento, en los datos del Cricket.' },
  erasedata: { label: 'borrar datos', help: 'Borra todos los datos anotados.' },

  wait: { label: 'esperar %1', help: 'No hace nada durante unos tics. Diez tics son un segundo.' },
  waituntil: { label: 'esperar hasta %1', help: 'Espera aquí hasta que algo sea verdadero.' },
  forever: {
    label: 'para siempre',
    help: 'Repite los bloques de dentro una y otra vez, hasta que pulses Parar.',
  },
  repeat: { label: 'repetir %1', help: 'Repite los bloques de dentro las veces que digas.' },
  if: { label: 'si %1 entonces', help: 'Ejecuta los bloques de dentro solo si algo es verdadero.' },
  ifelse: {
    label: 'si %1 entonces|si no',
    help: 'Si algo es verdadero, ejecuta los bloques de arriba. Si no, los de abajo.',
  },
  stopall: {
    label: 'parar todo',
    help: 'Para las dos torres, los motores y el sonido. Las luces siguen encendidas.',
  },
  stopstack: {
    label: 'parar torre',
    help: 'Para solo la torre en la que está. Si otra torre la estaba usando, esa otra sigue.',
  },
  spacer: { label: 'espacio', help: 'No hace nada. Sirve para separar otros bloques.' },
  launch: {
    label: 'lanzar',
    help: 'Pone en marcha los bloques de dentro como segunda torre, y sigue sin esperarlos.',
  },
  output: { label: 'devolver %1', help: 'Termina un procedimiento y devuelve un valor.' },
  print: { label: 'escribir %1', help: 'Escribe un número en la computadora.' },

  random: {
    label: 'al azar %1 a %2',
    help: 'Elige un número sorpresa. También pueden salir los dos números que pongas.',
  },
  not: { label: 'no %1', help: 'Convierte verdadero en falso, y falso en verdadero.' },
  true: { label: 'verdadero', help: 'Siempre es verdadero. Como número, vale 1.' },
  false: { label: 'falso', help: 'Nunca es verdadero. Como número, vale 0.' },
  make: {
    label: 'cambiar %1 a %2',
    help: 'Da un valor nuevo a una entrada o a una variable local de un procedimiento.',
  },
  aget: { label: 'casilla %2 de %1', help: 'Lee una casilla de una lista. La primera es la casilla 0.' },
  aset: { label: 'casilla %2 de %1 = %3', help: 'Guarda un número en una casilla de una lista.' },
};

export const operators: Messages['blocks']['operators'] = {
  '+': { label: '+', help: 'Suma dos números.' },
  '-': { label: '−', help: 'Al primer número le resta el segundo.' },
  '*': { label: '×', help: 'Multiplica dos números.' },
  '/': { label: '÷', help: 'Divide el primer número entre el segundo y descarta lo que sobra.' },
  '%': { label: '%', help: 'Da lo que sobra al dividir. Nunca es negativo.' },
  '>': { label: '>', help: 'Es verdadero si el primer número es mayor.' },
  '<': { label: '<', help: 'Es verdadero si el primer número es menor.' },
  '=': { label: '=', help: 'Es verdadero si los dos números son iguales.' },
  '>=': { label: '≥', help: 'Es verdadero si el primer número es mayor o igual.' },
  '<=': { label: '≤', help: 'Es verdadero si el primer número es menor o igual.' },
  '<>': { label: '≠', help: 'Es verdadero si los dos números son distintos.' },
  and: { label: 'y', help: 'Es verdadero solo si los dos lados son verdaderos.' },
  or: { label: 'o', help: 'Es verdadero si un lado es verdadero, o si lo son los dos.' },
};
