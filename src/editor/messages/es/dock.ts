import type { Messages } from '../index.ts';

export const dock: Messages['dock'] = {
  tabs: { data: 'Datos', timeline: 'Historial', variables: 'Variables', test: 'Prueba' },
  taller: 'Agrandar el panel',
  shorter: 'Reducir el panel',
  zoomIn: 'Acercar',
  zoomOut: 'Alejar',
  showAll: 'Ver todo',
  newest: 'Lo último',
  loading: 'Abriendo…',
  loadFailed: 'No se pudo cargar este panel. Revisa la conexión y vuelve a intentarlo.',
};
