export const dock = {
  tabs: { data: 'Data', timeline: 'Timeline', variables: 'Variables', test: 'Test' },
  taller: 'Make the panel taller',
  shorter: 'Make the panel shorter',
  loading: 'Opening…',
  loadFailed: "This panel couldn't be loaded. Check the connection, then try again.",
};
