import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { OnDemand } from '../../../ui/OnDemand.tsx';
import type { BuildTool } from '../state/tool.ts';
import { PhotoIcon } from './icons.tsx';

const loadWindow = (): Promise<typeof import('./photo/PhotoWindow.tsx')> => import('./photo/PhotoWindow.tsx');

function Opener(): JSX.Element {
  return (
    <OnDemand load={loadWindow} loading="make.photo.loading" failed="make.photo.loadFailed">
      {({ PhotoWindow }) => <PhotoWindow />}
    </OnDemand>
  );
}

export const PHOTO: BuildTool = {
  id: 'photo',
  group: 'make',
  name: 'make.photo.name',
  Icon: PhotoIcon,
  hint: () => t('make.photo.hint'),
  Options: Opener,
};
