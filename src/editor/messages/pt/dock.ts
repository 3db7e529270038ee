import type { Messages } from '../index.ts';

export const dock: Messages['dock'] = {
  tabs: { data: 'Dados', timeline: 'Linha do tempo', variables: 'Variáveis', test: 'Teste' },
  taller: 'Aumentar o painel',
  shorter: 'Diminuir o painel',
  zoomIn: 'Aproximar',
  zoomOut: 'Afastar',
  showAll: 'Ver tudo',
  newest: 'Mais recente',
  loading: 'Abrindo…',
  loadFailed: 'Não deu para carregar este painel. Verifique a internet e tente de novo.',
  pointCount: (count) => (count < 1000 ? String(count) : `${Math.floor(count / 1000)} mil`),
};
