import { expect, test } from 'vitest';
import { passagesOf } from './voices.ts';

/** A voice with a star is a server's, and the browser's default. */
function shared(text: string, voices: string, page: string, ...browsers: string[]): string[] {
  const list = voices.split(' ').map((name) => ({
    name,
    lang: name.replace('*', ''),
    localService: !name.endsWith('*'),
    default: name.endsWith('*'),
  }));
  return passagesOf(text, list, page, browsers).map(({ voice, text }) => `${voice?.name ?? 'none'}: ${text}`);
}

test.each([
  ['“Drag” it, 2 times.', 'en-US* de-DE en-GB', 'en', ['en-GB: “Drag” it, 2 times.']],
  ['Drag it.', 'en-US* de-DE', 'en', ['none: Drag it.']],
  ['42', 'en-US* fr-FR', 'fr', ['fr-FR: 42']],
  ['Zieh ihn.', ' en-US de_DE', 'de', ['de_DE: Zieh ihn.']],
  ['اسحب wait until هنا.', 'fa-IR ar-SA en-US', 'en', ['ar-SA: اسحب ', 'en-US: wait until ', 'ar-SA: هنا.']],
  ['اسحب wait', 'ar-SA* en-US', 'en', ['none: اسحب ', 'en-US: wait']],
  ['Cricketのライトを点けて', 'en-US zh-CN ja-JP', 'ja', ['ja-JP: Cricketのライトを点けて']],
  ['Drag it.', 'de-DE en-US ja-JP', 'ja', ['en-US: Drag it.']],
  ['IR', 'ja-JP', 'ja', ['ja-JP: IR']],
  ['電気、モーターを点けて', 'zh-CN ja-JP', 'en', ['ja-JP: 電気、モーターを点けて']],
  ['打开灯', 'ja-JP zh-CN', 'en', ['zh-CN: 打开灯']],
  ['打開燈', 'zh-CN zh-HK zh-TW', 'zh-TW', ['zh-TW: 打開燈']],
  ['불을 켜요', 'ja-JP ko-KR', 'en', ['ko-KR: 불을 켜요']],
  ['बत्ती जलाओ', 'en-US hi-IN', 'en', ['hi-IN: बत्ती जलाओ']],
  ['Пʼять разів', 'ru-RU uk-UA', 'uk', ['uk-UA: Пʼять разів']],
])('%s, with the voices %s on a page in %s', (text, voices, page, passages) => {
  expect(shared(text, voices, page)).toEqual(passages);
});

test("the browser's languages choose among voices that would do", () => {
  expect(shared('Drag it.', 'en-US en-AU en-GB', 'en', 'en-AU')).toEqual(['en-AU: Drag it.']);
  expect(shared('Увімкни', 'ru-RU uk-UA', 'en', 'en', 'uk')).toEqual(['uk-UA: Увімкни']);
});
