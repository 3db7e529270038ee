import { type Body, builtInto, canHave } from '../../language/body.ts';
import { devicesNamedIn } from '../../language/devices-named.ts';
import { PORTS } from '../../language/kit.ts';
import { nounOf } from '../../language/part-names.ts';
import { plugWhatIsNamed } from '../../scenario/auto-ports.ts';
import { t } from '../i18n/translate.ts';
import { identityOf } from '../model/identity.ts';
import type { Runtime } from './runtime.ts';

/** One step of Undo. The program stays, and whatever it or the table is left without is named. */
export function changeBody({ project, notices }: Runtime, body: Body, cricket = project.setup.peek()): void {
  if (body === (cricket.body ?? 'cricket')) return;
  const { items, vocabulary } = project.parse(cricket.source);
  const named = devicesNamedIn(items, vocabulary);
  const kept = { ...cricket.ports };
  const lost = PORTS.flatMap((port) => {
    const kind = kept[port];
    const isTagged = named.some((need) => need.device === kind && need.port === port);
    if (!kind || (canHave(body, kind) && (isTagged || !builtInto(body).includes(kind)))) return [];
    kept[port] = null;
    return canHave(body, kind) ? [] : kind;
  });
  const wanted = named.filter(
    ({ device }) => builtInto(cricket.body).includes(device) || !canHave(body, device),
  );
  const { ports, misfits } = plugWhatIsNamed(wanted, kept, body);
  const gesture = {};
  project.plug(ports, cricket, gesture);
  const replugged = project.crickets.peek().find((each) => identityOf(each) === identityOf(cricket));
  project.changeCricket(replugged ?? cricket, { body, prefersBeeper: false }, gesture);

  const kinds = new Set([...lost, ...misfits.map(({ need }) => need.device)]);
  const parts = [...kinds].map((kind) => t('problems.ports-full.one', nounOf('device', kind, t)));
  notices.showToast(
    t(`table.body.${parts.length > 0 ? 'without' : 'changed'}.${body}`, { name: cricket.name, parts }),
  );
}
