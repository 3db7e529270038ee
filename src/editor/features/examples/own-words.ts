import type { MessageId } from '../../../messages/translate.ts';

/** The messages for the words in an example's file. Their English is that file's, word for word. */
export interface OwnWords {
  /** In the file's order, after the two ideas at its top. They go on blocks, which show 80 letters at most. */
  readonly comments: readonly MessageId[];
  /** In place of `comments`, where the second Cricket has a program of its own. */
  readonly secondComments?: readonly MessageId[];
  /** By the name in the file. */
  readonly names?: Readonly<Record<string, MessageId>>;
  readonly crickets?: readonly MessageId[];
}

/** By the name of the file in `examples/`. */
export const OWN_WORDS = {
  lantern: { comments: ['examples.all.lantern.comments.dark', 'examples.all.lantern.comments.surprise'] },
  cat: {
    comments: ['examples.all.cat.comments.shadow', 'examples.all.cat.comments.gone'],
    names: { purr: 'examples.all.cat.names.purr' },
  },
  cake: {
    comments: ['examples.all.cake.comments.out', 'examples.all.cake.comments.puff'],
    names: { flicker: 'examples.all.cake.names.flicker', song: 'examples.all.cake.names.song' },
  },
  dancer: { comments: ['examples.all.dancer.comments.louder'] },
  alligator: { comments: ['examples.all.alligator.comments.shadow', 'examples.all.alligator.comments.snap'] },
  octopus: { comments: ['examples.all.octopus.comments.louder'] },
  chain: {
    comments: ['examples.all.chain.comments.free'],
    secondComments: ['examples.all.chain.comments.lamp'],
  },
  follower: { comments: ['examples.all.follower.comments.on', 'examples.all.follower.comments.off'] },
  artist: { comments: ['examples.all.artist.comments.line', 'examples.all.artist.comments.turn'] },
  maze: { comments: ['examples.all.maze.comments.gap', 'examples.all.maze.comments.wall'] },
  seeker: {
    comments: ['examples.all.seeker.comments.turn', 'examples.all.seeker.comments.found'],
    secondComments: ['examples.all.seeker.comments.star'],
  },
  sumo: { comments: ['examples.all.sumo.comments.edge', 'examples.all.sumo.comments.shove'] },
  banana: { comments: ['examples.all.banana.comments.clipped', 'examples.all.banana.comments.own'] },
  theremin: { comments: ['examples.all.theremin.comments.volume', 'examples.all.theremin.comments.pitch'] },
  reaction: {
    comments: ['examples.all.reaction.comments.cheat', 'examples.all.reaction.comments.second'],
    names: { race: 'examples.all.reaction.names.race' },
  },
  claps: { comments: ['examples.all.claps.comments.once'], names: { wake: 'examples.all.claps.names.wake' } },
  band: {
    comments: ['examples.all.band.comments.first', 'examples.all.band.comments.second'],
    names: { tune: 'examples.all.band.names.tune', drums: 'examples.all.band.names.drums' },
  },
  daylight: { comments: ['examples.all.daylight.comments.readings', 'examples.all.daylight.comments.done'] },
  fireflies: {
    comments: ['examples.all.fireflies.comments.call', 'examples.all.fireflies.comments.hurry'],
    names: { listen: 'examples.all.fireflies.names.listen', flash: 'examples.all.fireflies.names.flash' },
    crickets: [
      'examples.all.fireflies.crickets.first',
      'examples.all.fireflies.crickets.second',
      'examples.all.fireflies.crickets.third',
    ],
  },
  memory: {
    comments: [
      'examples.all.memory.comments.grow',
      'examples.all.memory.comments.turn',
      'examples.all.memory.comments.sides',
    ],
    names: {
      pattern: 'examples.all.memory.names.pattern',
      next: 'examples.all.memory.names.next',
      show: 'examples.all.memory.names.show',
      pressed: 'examples.all.memory.names.pressed',
      side: 'examples.all.memory.names.side',
      score: 'examples.all.memory.names.score',
      step: 'examples.all.memory.names.step',
    },
  },
  alarm: {
    comments: ['examples.all.alarm.comments.set', 'examples.all.alarm.comments.thief'],
    names: { siren: 'examples.all.alarm.names.siren' },
  },
  racer: {
    comments: ['examples.all.racer.comments.go', 'examples.all.racer.comments.full'],
    names: { wind: 'examples.all.racer.names.wind' },
  },
  thermostat: {
    comments: [
      'examples.all.thermostat.comments.needle',
      'examples.all.thermostat.comments.hot',
      'examples.all.thermostat.comments.cold',
    ],
  },
  nametag: {
    comments: ['examples.all.nametag.comments.passes', 'examples.all.nametag.comments.stays'],
    names: { 'my-name': 'examples.all.nametag.names.name', face: 'examples.all.nametag.names.face' },
  },
  heart: {
    comments: ['examples.all.heart.comments.beat', 'examples.all.heart.comments.rest'],
    names: { 'big-heart': 'examples.all.heart.names.big', 'small-heart': 'examples.all.heart.names.small' },
  },
  dice: {
    comments: ['examples.all.dice.comments.tumble'],
    names: { question: 'examples.all.dice.names.ready' },
  },
} as const satisfies Record<string, OwnWords>;
