/** A short name for a long text, from 64 bits of hash and its length. It guards against accidents, not against forgery. */
export function fingerprintOf(text: string): string {
  let [first, second] = [0x811c9dc5, 0x2545f491];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    first = Math.imul(first ^ unit, 0x01000193);
    second = Math.imul(second ^ unit, 0x9e3779b1);
    second ^= second >>> 15;
  }
  return [first >>> 0, second >>> 0, text.length].map((part) => part.toString(36)).join('-');
}
