// All that is fetched on demand.
export { LessonCard } from './card/LessonCard.tsx';
export { StepReminder } from './card/StepReminder.tsx';
export { openLessonFile, openLinkedLesson, takeUpFirstLesson, titleOfLesson } from './course.ts';
export { LessonRow } from './LessonRow.tsx';
