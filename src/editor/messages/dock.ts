export const dock = {
  tabs: { data: 'Data', timeline: 'Timeline', variables: 'Variables', test: 'Test' },
  taller: 'Make the panel taller',
  shorter: 'Make the panel shorter',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  showAll: 'Show all',
  newest: 'Newest',
  loading: 'Opening…',
  loadFailed: "This panel couldn't be loaded. Check the connection, then try again.",
  pointCount: (count: number): string => (count < 1000 ? String(count) : `${Math.floor(count / 1000)}k`),
};
