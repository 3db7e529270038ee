import type { Messages } from '../index.ts';

export const about: Messages['about'] = {
  stick: {
    title: 'O Katydid em um pen drive',
    offer:
      'O Katydid inteiro cabe em um só arquivo. Ponha esse arquivo em um pen drive ou em uma pasta compartilhada e clique nele duas vezes. Não precisa de internet nem de instalar nada.',
    inUse:
      'Você está usando o arquivo que tem o Katydid inteiro. Para passar a alguém, copie o arquivo para outro pen drive ou outra pasta.',
    download: 'Baixar katydid.html',
    progress: {
      fetching: 'Buscando o arquivo…',
      done: 'Procure katydid.html nos seus downloads.',
      failed: 'Não deu para buscar o arquivo. Verifique a internet e tente de novo.',
    },
    facts: {
      projects: {
        topic: 'Os projetos não ficam no pen drive',
        fact: 'Eles ficam no navegador do computador em que foram feitos, e podem não aparecer se o arquivo mudar de lugar ou de nome. Para levar os projetos, use “Salvar em arquivo”.',
      },
      links: {
        topic: 'Compartilhe arquivos, não links',
        fact: 'O link aponta para o lugar onde katydid.html está em um computador, por isso não abre em outro.',
      },
      tablets: {
        topic: 'Não serve para iPads nem telefones',
        fact: 'Eles mostram o arquivo, mas não o executam. Neles, use o Katydid por um site.',
      },
    },
  },
  keptHere:
    'Os projetos ficam neste navegador, neste computador: não em katydid.html nem no pen drive. Salve em arquivo para não perder nada ou para levar para casa.',
  linkFromDisk:
    'Este link aponta para o arquivo do Katydid neste computador, e outras pessoas não conseguem abrir. Salve o projeto em arquivo e mande o arquivo.',
  licences: {
    title: 'Licenças',
    intro:
      'Qualquer pessoa pode usar, copiar e mudar o Katydid. Ele foi feito com estas bibliotecas e esta fonte.',
    loadFailed: 'Não deu para carregar as licenças. Verifique a internet e abra esta janela de novo.',
  },
};
