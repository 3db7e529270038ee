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
  pointCount: (count) => {
    if (count < 1000) return String(count);
    return count < 10_000 ? `${Math.floor(count / 1000)}千` : `${Math.floor(count / 10_000)}万`;
  },
};
