// One line adds a part. Their order comes from their numbers.
export { buttons } from './buttons/part.ts';
export { display } from './display/part.ts';
export { distance } from './distance/part.ts';
export { light } from './light/part.ts';
export { lightsensor } from './lightsensor/part.ts';
export { motor } from './motor/part.ts';
export { resistance } from './resistance/part.ts';
export { screen } from './screen/part.ts';
export { servo } from './servo/part.ts';
export { soundbox } from './soundbox/part.ts';
export { soundsensor } from './soundsensor/part.ts';
export { thermometer } from './thermometer/part.ts';
export { tiltsensor } from './tiltsensor/part.ts';
export { touch } from './touch/part.ts';
