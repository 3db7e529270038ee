/** Code page 850 from 0x80, which no browser decodes. The American 437 has its letters in the same places. */
const WESTERN =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';

const CODE_PAGES: readonly [language: RegExp, encoding: string][] = [
  [/^ja/, 'shift_jis'],
  [/^ko/, 'euc-kr'],
  [/^zh-(?:TW|HK|MO|Hant)/, 'big5'],
  [/^zh/, 'gbk'],
  [/^(?:ru|uk|be|bg)/, 'ibm866'],
];

/**
 * A Mac writes UTF-8 without saying so. Windows writes its own code page and does not say which,
 * so the teacher's language has to tell.
 */
export function decodeZipName(bytes: Uint8Array, language: string): string {
  const local = CODE_PAGES.filter(([pattern]) => pattern.test(language)).map(([, encoding]) => encoding);
  for (const encoding of ['utf-8', ...local]) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      // It is not in that one.
    }
  }
  return Array.from(bytes, (byte) => WESTERN[byte - 0x80] ?? String.fromCharCode(byte)).join('');
}
