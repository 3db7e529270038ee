// Runs before the editor, and says why if the editor cannot start. It is not compiled, and is written
// so that any browser can read it. The words are in index.html.

// Each is the last thing that the editor needs to have reached some browser. See docs/teachers/install.md.
if (!(window.HTMLElement && 'popover' in HTMLElement.prototype && 'zoom' in document.body.style))
  showInPlaceOfKatydid('too-old');
// No browser loads modules from a disk.
else if (location.protocol === 'file:' && document.querySelector('script[src]'))
  showInPlaceOfKatydid('not-served');

function showInPlaceOfKatydid(id) {
  document.body.removeChild(document.getElementById('app'));
  document.getElementById(id).removeAttribute('hidden');
}
