import { MousePointer2 } from 'lucide-preact';
import { piecesAt } from '../../../../invention/geometry/piece.ts';
import { t } from '../../../i18n/translate.ts';
import type { BuildTool } from '../state/tool.ts';

export const ARROW: BuildTool = {
  id: 'arrow',
  group: 'hand',
  name: 'tools.names.arrow',
  Icon: () => <MousePointer2 aria-hidden />,
  hint: () => t('build.hints.arrow'),
  down(builder, point) {
    const [piece] = piecesAt(builder.invention.peek(), point);
    builder.selected.value = piece && { kind: 'piece', name: piece.name };
    return undefined;
  },
};
