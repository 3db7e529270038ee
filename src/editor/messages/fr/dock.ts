import type { Messages } from '../index.ts';

export const dock: Messages['dock'] = {
  tabs: { data: 'Données', timeline: 'Frise', variables: 'Variables', test: 'Test' },
  taller: 'Agrandir le panneau',
  shorter: 'Réduire le panneau',
  zoomIn: 'Zoomer',
  zoomOut: 'Dézoomer',
  showAll: 'Tout voir',
  newest: 'La fin',
  loading: 'Ouverture…',
  loadFailed: 'Ce panneau n’a pas pu être chargé. Vérifie la connexion, puis réessaie.',
  pointCount: (count) => (count < 1000 ? String(count) : `${Math.floor(count / 1000)}k`),
};
