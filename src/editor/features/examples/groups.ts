import { Bot, Dices, Hammer, type LucideIcon, Music, Thermometer } from 'lucide-preact';
import type { ExampleId } from './examples.ts';

/** The gallery, in its order. */
export const GROUPS = [
  {
    name: 'inventions',
    icon: Hammer,
    ids: ['alligator', 'cat', 'octopus', 'cake', 'chain', 'lantern', 'dancer', 'racer'],
  },
  { name: 'robots', icon: Bot, ids: ['follower', 'artist', 'maze', 'seeker', 'sumo'] },
  { name: 'shows', icon: Music, ids: ['banana', 'theremin', 'band', 'fireflies', 'nametag', 'heart'] },
  { name: 'games', icon: Dices, ids: ['reaction', 'dice', 'memory'] },
  { name: 'gadgets', icon: Thermometer, ids: ['claps', 'alarm', 'thermostat', 'daylight'] },
] as const satisfies readonly { name: string; icon: LucideIcon; ids: readonly ExampleId[] }[];
