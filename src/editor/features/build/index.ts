export { BuildView } from './BuildView.tsx';
export { StillPicture } from './scene/StillPicture.tsx';
export { TableInvention } from './table/TableInvention.tsx';
