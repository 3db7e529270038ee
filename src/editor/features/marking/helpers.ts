import { type ComponentChildren, createContext, type FunctionComponent } from 'preact';
import { useContext } from 'preact/hooks';
import type { CricketSetup, Project } from '../../../project/project.ts';
import type { Studio } from '../../studio/studio.ts';
import type { Exam, Test } from './class/exam.ts';

/** What the class's page needs of other features. The app hands it over. */
export interface Helpers {
  /** A small picture of a program and its devices. */
  readonly Thumbnail: FunctionComponent<{ readonly setup: CricketSetup }>;
  /** The live invention or table of the studio that it is drawn in. */
  readonly Show: FunctionComponent<{ readonly buttons: ComponentChildren }>;
  /** Readies a studio that has no editor. */
  connectVisitor(studio: Studio): void;
  setOut(studio: Studio, project: Project): void;
  play(studio: Studio): void;
  /** Those of every lesson, and of the chosen test if that is one. */
  challenges(studio: Studio, chosen: Test | undefined): Test[];
  /** Nothing if the test is not a lesson. */
  lessonExam(test: Test): Exam | undefined;
}

export const HelpersContext = createContext<Helpers | undefined>(undefined);

export function useHelpers(): Helpers {
  return useContext(HelpersContext) as Helpers;
}
