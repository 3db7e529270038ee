// Fetched when the class's work is first opened.
import type { JSX } from 'preact';
import { ClassPage } from '../../features/marking/gallery/ClassPage.tsx';
import { type Helpers, HelpersContext } from '../../features/marking/helpers.ts';
import { Thumbnail } from '../../features/projects/screen/Thumbnail.tsx';
import { play } from '../../features/show/playing.ts';
import { setOut } from '../../features/show/visiting.ts';
import { ShowScreen } from '../ShowScreen.tsx';
import { connectVisitor } from '../VisitorsShow.tsx';
import { challenges, lessonExam } from './lesson-exam.ts';

const HELPERS: Helpers = {
  Thumbnail,
  Show: ShowScreen,
  connectVisitor,
  setOut,
  play,
  challenges,
  lessonExam,
};

export function Page(): JSX.Element {
  return (
    <HelpersContext.Provider value={HELPERS}>
      <ClassPage />
    </HelpersContext.Provider>
  );
}
