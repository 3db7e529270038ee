import type { DeviceKind, PortOrBoard } from '../../language/kit.ts';
import { partOf } from '../../parts/index.ts';
import { type NameIn, t } from '../i18n/translate.ts';

/** Only for a sensor that has several senses. Any other goes by its own name. */
export function senseName(kind: DeviceKind, sense: number): string | undefined {
  const { senses = [] } = partOf(kind);
  return senses.length > 1 ? t(`table.senses.${senses[sense]?.name as NameIn<'table.senses'>}`) : undefined;
}

/** Of a whole device, or of one of its senses. */
export function nameInPort(kind: DeviceKind, port: PortOrBoard, sense?: number): string {
  const name = sense === undefined ? undefined : senseName(kind, sense);
  return t(port === 'board' ? 'table.deviceOnBoard' : 'table.deviceInPort', {
    name: name ?? t(`part.${kind}.name`),
    port,
  });
}

export function runningWords(stacks: number): string {
  return t(stacks === 1 ? 'table.cricket.running' : 'table.cricket.runningTwo');
}
