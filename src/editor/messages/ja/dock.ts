import type { Messages } from '../index.ts';

export const dock: Messages['dock'] = {
  tabs: { data: 'データ', timeline: 'タイムライン', variables: 'へんすう', test: 'テスト' },
  taller: 'パネルを広げる',
  shorter: 'パネルをちぢめる',
  zoomIn: '大きくする',
  zoomOut: '小さくする',
  showAll: '全体を見る',
  newest: '今を見る',
  loading: '開いています…',
  loadFailed:
    'このパネルを読みこめませんでした。ネットにつながっているかたしかめて、もう一度ためしてください。',
};
