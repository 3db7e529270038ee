import type { Refusal } from '../../../project/refusal.ts';

/** Whole sentences, to follow one that names the file. */
export function explainRefusal(refusal: Refusal): string {
  switch (refusal.cause) {
    case 'empty':
      return '中身がからっぽです。';
    case 'cut-off':
      return '終わりの部分がありません。コピーやダウンロードが、とちゅうで止まったのかもしれません。';
    case 'not-katydid':
      return 'Katydidのプロジェクトでも、.logoのプログラムでもありません。';
    case 'rich-text':
      return 'リッチテキスト（RTF）です。ふつうのテキストでほぞんし直してください。';
    case 'zip':
      return 'Wordの文書やScratchのプロジェクトのような、あっしゅくされたファイルです。ふつうのテキストではありません。';
    case 'pdf':
      return 'これはPDFです。ふつうのテキストではありません。';
    case 'picture':
      return 'これは絵や写真です。プログラムではありません。';
    case 'binary':
      return 'テキストのファイルではありません。';
    case 'too-big':
      return `大きすぎます。開けるのは${refusal.megabytes} MBまでです。`;
    case 'newer':
      return `もっと新しいKatydidで作られています（形式${refusal.version}）。Katydidを新しくしてから開いてください。`;
    case 'damaged':
      return `${refusal.where ?? 'かっこ、コンマ、クォーテーションのどれか'}のところが、こわれています。`;
    case 'link-cut-off':
      return 'とちゅうで切れています。メールで切れたのかもしれません。リンクの全体か、プロジェクトのファイルをもらってください。';
    case 'link-damaged':
      return '文字がいくつか、かわってしまっています。もう一度リンクをもらうか、プロジェクトのファイルをもらってください。';
  }
}
