import type { Messages } from '../index.ts';

export const dock: Messages['dock'] = {
  tabs: { data: 'Daten', timeline: 'Zeitleiste', variables: 'Variablen', test: 'Test' },
  taller: 'Bereich größer machen',
  shorter: 'Bereich kleiner machen',
  zoomIn: 'Größer',
  zoomOut: 'Kleiner',
  showAll: 'Alles zeigen',
  newest: 'Neueste',
  loading: 'Wird geöffnet…',
  loadFailed: 'Dieser Bereich ließ sich nicht laden. Prüfe die Verbindung und versuch es noch mal.',
  pointCount: (count) => (count < 1000 ? String(count) : `${Math.floor(count / 1000)}k`),
};
