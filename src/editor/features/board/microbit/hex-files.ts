import { type Signal, signal } from '@preact/signals';
import { excessOf } from '../../../../board/fit.ts';
import { lacksOf } from '../../../../board/lacks.ts';
import { MICROBIT_HARDWARE } from '../../../../board/microbit/hardware.ts';
import type { SavedProgram } from '../../../../board/microbit/hex-file.ts';
import { abilitiesOf } from '../../../../board/profile.ts';
import { fileNameFor } from '../../../../project/file-name.ts';
import { fetchModule } from '../../../browser/fetch-module.ts';
import { t } from '../../../i18n/translate.ts';
import { plugInFor } from '../../../runtime/devices.ts';
import { faultOf } from '../../../runtime/faults.ts';
import { wholeOf } from '../../../runtime/job.ts';
import type { Remark } from '../../../runtime/remark.ts';
import { compileRun } from '../../../runtime/runs.ts';
import { download } from '../../../studio/download.ts';
import { jobsOf } from '../../../studio/restart.ts';
import type { Studio } from '../../../studio/studio.ts';
import { explainExcess } from '../board-at-table.ts';
import { explainLacks } from '../lack-words.ts';

type Hexes = typeof import('../../../../board/self-test.ts');
const load = (): Promise<Hexes> => import('../../../../board/self-test.ts');

/** What the window says of the last file that was asked for. */
export class HexNews {
  readonly text: Signal<string> = signal('');
}

async function save(studio: Studio, name: string, hexOf: (hexes: Hexes) => string): Promise<void> {
  const hexes = await fetchModule(load).catch(() => undefined);
  if (hexes) download(name, 'hex', hexOf(hexes));
  studio.get(HexNews).text.value = hexes
    ? t('board.microbit.saved', { file: fileNameFor(name, 'hex') })
    : t('board.microbit.notFetched');
}

export function saveFirmware(studio: Studio): Promise<void> {
  return save(studio, 'katydid-microbit', ({ hexFile }) => hexFile());
}

export function saveSelfTest(studio: Studio): Promise<void> {
  return save(studio, 'katydid-self-test', ({ selfTestHex }) => selfTestHex());
}

/** What the facing Cricket would run, or what is wrong with that. */
function programOf(studio: Studio): SavedProgram | Remark | undefined {
  const { project, runtime } = studio;
  const { first, second, whens } = jobsOf(studio, runtime.facing.peek());
  const jobs = [first, second, whens].filter((job) => job !== undefined);
  const fault = jobs.map(faultOf).find(Boolean);
  if (fault) return fault;
  const [image, other] = jobs.map((job) => compileRun(job, 'first').image);
  const [job] = jobs;
  if (!job || !image) return undefined;
  const [images, watched] = [other ? [image, other] : [image], image.whens ?? []];
  const { limits } = MICROBIT_HARDWARE;
  const excess = excessOf([...images, ...watched], limits);
  const lacks = lacksOf(images, watched, abilitiesOf(MICROBIT_HARDWARE), MICROBIT_HARDWARE);
  const refusal = explainLacks(lacks) ?? (excess && explainExcess(excess, limits));
  if (refusal) return { job, spot: wholeOf(job), ...refusal };
  for (const each of jobs) plugInFor(runtime, each);
  return { first: image, second: other, ports: project.ports.peek() };
}

/** One file of the firmware and the program. A fault is shown at its block, in place of the window. */
export async function saveProgram(studio: Studio): Promise<void> {
  const { name } = studio.project.settled();
  const program = programOf(studio);
  if (!program) studio.get(HexNews).text.value = t('board.microbit.nothingToSave');
  else if ('first' in program) await save(studio, name, ({ hexFile }) => hexFile(program));
  else {
    studio.windows.close();
    studio.isBuilding.value = false;
    studio.roomView.showProgramOf(studio.runtime.facing.peek());
    studio.runtime.runner.feedback.tell(program);
  }
}
