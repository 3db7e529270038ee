import type { Refusal } from '../../../project/refusal.ts';

/** The end of a sentence that begins by naming a file, a project or a link, which are all masculine. */
export function explainRefusal(refusal: Refusal): string {
  switch (refusal.cause) {
    case 'empty':
      return 'está vazio';
    case 'cut-off':
      return 'falta o final. Talvez não tenha sido copiado ou baixado por inteiro';
    case 'not-katydid':
      return 'não é um projeto do Katydid nem um programa .logo';
    case 'rich-text':
      return 'é um texto formatado (RTF). Salve de novo como texto simples';
    case 'zip':
      return 'é um arquivo compactado, como um documento do Word ou um projeto do Scratch, e não texto simples';
    case 'pdf':
      return 'é um PDF, e não texto simples';
    case 'picture':
      return 'é uma imagem, e não um programa';
    case 'binary':
      return 'não é um arquivo de texto';
    case 'too-big':
      return `é grande demais. O limite é de ${refusal.megabytes} MB`;
    case 'newer':
      return `foi feito em um Katydid mais novo (formato ${refusal.version}). Atualize o Katydid para abrir`;
    case 'damaged':
      return `está danificado ${refusal.where ? `em ${refusal.where}` : 'em um colchete, uma chave, uma vírgula ou nas aspas'}`;
    case 'link-cut-off':
      return 'foi cortado, talvez por um programa de e-mail. Peça o link inteiro ou o arquivo do projeto';
    case 'link-damaged':
      return 'algumas letras foram trocadas. Peça o link de novo ou o arquivo do projeto';
  }
}
