// What the screen calls a lesson's places, blocks and parts.
import type { DeviceKind } from '../../../../language/kit.ts';
import type { MessageId } from '../../../../messages/translate.ts';
import { t } from '../../../i18n/translate.ts';
import type { BuildPlace, ButtonName, Place } from '../format/lesson.ts';
import { blockNameOf, OTHER_BLOCKS } from '../format/trim.ts';

const BUTTONS = {
  stop: 'tools.stop',
  undo: 'tools.undo',
  melody: 'music.melody.make',
  rhythm: 'music.rhythm.make',
  'start-all': 'crickets.startAll',
  'see-all': 'crickets.seeAll',
  text: 'shell.text',
  cricket: 'table.cricket.button',
  build: 'shell.build',
  blocks: 'shell.blocks',
  'try-it': 'build.tryIt',
  'put-back': 'build.putBack',
  daylight: 'build.parts.daylight',
} as const satisfies Record<ButtonName, MessageId>;

/** Where the names of Build's tools are in the catalogue. */
const TOOL_NAMES: readonly (readonly [tools: string, idOf: (tool: string) => string])[] = [
  ['arrow scissors stamper', (tool) => `tools.names.${tool}`],
  ['draw shapes paint holes stickers photo', (tool) => `make.${tool}.name`],
  ['robot floors tape wall things goal pen', (tool) => `floor.${tool}.name`],
  ['machines', (tool) => `build.${tool}.tool`],
  ['pin glue gear belt string spring slide', (tool) => `build.joints.${tool}`],
];

function toolName({ tool, shape }: BuildPlace): string {
  if (tool.startsWith('part-')) return t(`part.${tool.slice('part-'.length) as DeviceKind}.name`);
  const [, idOf] = TOOL_NAMES.find(([tools]) => tools.split(' ').includes(tool)) ?? [];
  return t((shape ? `make.shapes.names.${shape}` : idOf?.(tool)) as MessageId);
}

/** For `Words`. `name` is as a `palette:` line has it. */
export function blockWords(name: string): string {
  const other = (Object.keys(OTHER_BLOCKS) as (keyof typeof OTHER_BLOCKS)[]).find((each) => each === name);
  return `\`${other && other !== 'name' ? t(`tools.help.topics.${other}.title`) : name}\``;
}

export function placeWords(place: Place, crickets: readonly string[]): string {
  switch (place.kind) {
    case 'block':
      return blockWords(blockNameOf(place.word));
    case 'palette':
      return t(`blocks.categories.${place.category}`);
    case 'tool':
      return t(`tools.names.${place.tool}`);
    case 'part':
      return t(`part.${place.device}.name`);
    case 'cricket':
      return crickets[place.index] ?? '';
    case 'button':
      return t(BUTTONS[place.button]);
    case 'stack':
      return t('maker.stack');
    case 'build':
      return place.spot ? t('maker.onMat', { tool: toolName(place) }) : toolName(place);
  }
}
