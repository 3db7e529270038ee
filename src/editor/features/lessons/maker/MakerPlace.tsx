// The only part of the lesson maker that every visit loads.
import type { JSX } from 'preact';
import { useStudio } from '../../../studio/context.ts';
import { OnDemand } from '../../../ui/OnDemand.tsx';
import { DRAFT, LessonProgress, OWN } from '../progress.ts';

const load = (): Promise<typeof import('./Panel.tsx')> => import('./Panel.tsx');

/** The maker's panel while the open project is a draft's workbench, or the way back while a draft is tried in it. */
export function MakerPlace(): JSX.Element | null {
  const bookmark = useStudio()
    .get(LessonProgress)
    .here.value.find(({ id, isOpen }) => (id.startsWith(DRAFT) ? isOpen : id.startsWith(OWN)));
  if (!bookmark) return null;
  return (
    <OnDemand load={load} loading="lessons.loading" failed="lessons.loadFailed">
      {({ MakerPanel, TrialBar }) =>
        bookmark.id.startsWith(DRAFT) ? <MakerPanel bookmark={bookmark} /> : <TrialBar bookmark={bookmark} />
      }
    </OnDemand>
  );
}
