// Code of the first screen reaches these only through `load-deferred.tsx`. A plain import would put them back in its download.

import { pictureOf } from '../blocks/block-pictures.ts';
import { connectCompositions } from '../blocks/compositions/connect.ts';
import { BlockEditor } from '../blocks/editor.ts';
import { BlockExtras } from '../blocks/extras.ts';
import { NumberPicker } from '../blocks/fields/NumberPicker.tsx';
import { drawPicturesWith } from '../blocks/fields/picture-label.ts';
import { showChange } from '../blocks/show-change.ts';
import { listenToCategoryKeys } from '../blocks/tools/category-keys.ts';
import { BoardBadge } from '../features/board/BoardBadge.tsx';
import { Reconnection } from '../features/board/reconnect.ts';
import { InventionPicture } from '../features/build/entry-points.tsx';
import { showFirstPoint } from '../features/data/first-point.ts';
import { StorageTrouble } from '../features/data/StorageTrouble.tsx';
import { LessonReminder } from '../features/lessons/entry-points.tsx';
import { musicKind } from '../features/music/kinds.tsx';
import { Turn } from '../features/names/turn.ts';
import { messageKind, pictureKind } from '../features/pictures/kinds.ts';
import { connectPrinting } from '../features/print/connect.tsx';
import { listenForFilesAndLinks } from '../features/projects/opening.ts';
import { Persistence } from '../features/projects/persistence.ts';
import { tellOfTooManyCrickets } from '../features/projects/too-many-crickets.ts';
import { ReadAloudSwitch } from '../features/reading/ReadAloudSwitch.tsx';
import { ReadAloud } from '../features/reading/read-aloud.ts';
import { recordingKind } from '../features/recordings/kind.ts';
import { ClockControls } from '../features/stepping/ClockControls.tsx';
import { connectStepping } from '../features/stepping/connect.ts';
import { connectTable } from '../features/table/deferred.ts';
import { Recorders } from '../features/timeline/recorders.ts';
import { RealWorld } from '../parts/shared/real-world/RealWorld.tsx';
import { Collecting } from '../studio/collecting.ts';
import { Hearing } from '../studio/hearing.ts';
import { previewValue } from '../studio/preview.ts';
import { Slots } from '../studio/slots.tsx';
import type { Studio } from '../studio/studio.ts';
import { OTHER_FILES } from './other-files.ts';

export { CompositionWindow } from '../blocks/compositions/CompositionDialog.tsx';
export { Notes } from '../blocks/notes/Notes.tsx';
export { BuildRoom, InventionOnTable } from '../features/build/entry-points.tsx';
export { Guide } from '../features/examples/Guide.tsx';
export { Help } from '../features/help/HelpWindow.tsx';
export { LessonInvitation, LessonPlace } from '../features/lessons/entry-points.tsx';
export { MakerPlace } from '../features/lessons/maker/MakerPlace.tsx';
export { LessonProgress } from '../features/lessons/progress.ts';
export { TeachersComment } from '../features/marking/comments/entry-points.tsx';
export { askWhoIsMaking, WhoButton } from '../features/names/WhoIsMaking.tsx';
export { SavedNote } from '../features/projects/SavedNote.tsx';
export { SettingsMenu } from '../features/settings/SettingsMenu.tsx';
export { TextRoom } from '../features/text/TextRoom.tsx';
// So that Save all has its code at hand, even if the network has gone by the time storage fails.
export { backupFiles } from '../studio/backing-up.ts';
export { MuteButton, SoundTrouble } from '../studio/SoundControls.tsx';
export { surviveBrowserTranslation } from '../ui/browser-translation.ts';
export { OpenWindow } from './OpenWindow.tsx';

export function connect(studio: Studio): void {
  studio.get(Slots).fill({
    boardBadge: BoardBadge,
    clockControls: ClockControls,
    dataTrouble: StorageTrouble,
    inventionPicture: InventionPicture,
    lessonReminder: LessonReminder,
    readAloudSwitch: ReadAloudSwitch,
    realWorld: RealWorld,
  });
  drawPicturesWith(pictureOf);
  const extras = studio.get(BlockExtras);
  extras.showChange = (before) => showChange(studio.get(BlockEditor), before);
  extras.NumberPicker = NumberPicker;
  extras.previewValue = (role, value) => previewValue(studio, role, value);
  studio.get(Collecting).start();
  showFirstPoint(studio);
  listenToCategoryKeys(studio);
  studio.get(ReadAloud).connect();
  studio.get(Hearing).connect();
  studio.get(Recorders).start();
  studio.get(Reconnection).noticeReload();
  studio.get(Persistence).watch();
  studio.get(Turn).watch();
  tellOfTooManyCrickets(studio);
  listenForFilesAndLinks(studio, OTHER_FILES);

  connectCompositions(studio, {
    melody: musicKind('melody'),
    rhythm: musicKind('rhythm'),
    picture: pictureKind,
    message: messageKind,
    recording: recordingKind(studio),
  });
  connectPrinting(studio);
  connectStepping(studio);
  connectTable(studio);
}
