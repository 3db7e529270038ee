import { freePiecesOf } from '../../../../invention/geometry/links.ts';
import { layerOf } from '../../../../invention/geometry/piece.ts';
import type { Invention, Piece } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';

/** For a screen reader: what a piece is, where, and how it is joined. */
export function describePiece(invention: Invention, piece: Piece, free = freePiecesOf(invention)): string {
  const { name, material = 'card' } = piece;
  const joints = invention.joints.flatMap(({ type, between }) => {
    if (!between.includes(name)) return [];
    const other = between[0] === name ? between[1] : between[0];
    return t(`build.list.joints.${type}`, { other: other ?? t('build.list.mat') });
  });
  const parts = invention.parts.flatMap(({ port, on, on2, turns }) => {
    if (port === 'board') return on === name ? t('build.list.carriesMicrobit') : [];
    if (turns === name) return t('build.list.turnedBy', { port });
    return on === name || on2 === name ? t('build.list.carries', { port }) : [];
  });
  const what = t('build.list.piece', {
    name,
    material: t(`build.materials.${material}.name`),
    layer: t(`build.layers.${layerOf(piece)}`),
    x: Math.round(piece.x),
    y: Math.round(piece.y),
  });
  const loose = invention.view === 'side' ? t('build.list.falls') : t('floor.list.slides');
  const hold = piece.fixed ? [t('build.list.fixed')] : free.includes(piece) ? [loose] : [];
  const role = piece.goal ? [t('floor.list.goal')] : hold;
  return [what, ...role, ...joints, ...parts, ...(piece.pen ? [t('floor.list.pen')] : [])].join(' ');
}
