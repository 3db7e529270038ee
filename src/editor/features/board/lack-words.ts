import type { Lack } from '../../../board/lacks.ts';
import { t } from '../../i18n/translate.ts';
import type { Fix } from '../../model/notices.ts';
import type { Refusal } from '../../runtime/remark.ts';
import { runOf } from '../../runtime/runs.ts';

/** The ways round something that a board lacks. */
export interface WaysOut {
  update(): void;
  disconnect(): void;
}

function wordOf({ word, image, address }: Lack): string {
  return runOf(image)?.sourceMap.get(address)?.word ?? word;
}

function reasonFor(lack: Lack): string {
  const word = wordOf(lack);
  if (lack.word === 'recording') return t('board.refusals.lacksRecordings', { word });
  if (lack.comesWithUpdate) return t('board.refusals.needsUpdate', { word });
  if (lack.missing === 'room') return t('board.refusals.tooManyWhens', { most: lack.most });
  return lack.missing === 'part'
    ? t('board.refusals.lacksPart', { word, device: t(`part.${lack.part}.name`) })
    : t('board.refusals.lacksWord', { word });
}

/** One note shows at a time, so it stands at the first block and names the others. */
export function explainLacks(
  lacks: readonly Lack[],
  ways?: WaysOut,
  retry?: () => void,
): Refusal | undefined {
  // An update is not worth offering while something else would still be refused.
  const lasting = lacks.filter(({ comesWithUpdate }) => !comesWithUpdate);
  const [lack, ...rest] = lasting.length > 0 ? lasting : lacks;
  if (!lack) return undefined;
  const others = [...new Set(rest.map(wordOf))].filter((word) => word !== wordOf(lack));
  const words = others.map((word) => `\`${word}\``).join(', ');
  const text = reasonFor(lack) + (words && ` ${t('board.refusals.others', { words })}`);
  const runWithout = (): void => {
    ways?.disconnect();
    retry?.();
  };
  const fix: Fix = lack.comesWithUpdate
    ? { label: t('board.update'), act: () => ways?.update() }
    : { label: t('board.refusals.runWithout'), act: runWithout };
  const run = runOf(lack.image);
  const spot = run?.sourceMap.get(lack.address);
  return { tone: 'error', text, fix: ways && fix, ...(run && spot && { job: run.job, spot }) };
}
