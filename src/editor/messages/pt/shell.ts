import type { Messages } from '../index.ts';

export const shell: Messages['shell'] = {
  title: 'Katydid: invente com blocos',
  starterName: 'Meu invento',
  cricketName: (number) => `Cricket ${number}`,
  views: 'Ver o programa como',
  blocks: 'Blocos',
  text: 'Texto',
  examples: 'Exemplos',
  partlyLoaded: 'Não deu para carregar uma parte do Katydid. Confira a conexão e recarregue a página.',
  mute: 'Sem som',
  language: {
    menu: 'Idioma',
    notLoaded: (name) =>
      `Não deu para carregar ${name}, e o Katydid está em inglês por enquanto. Verifique a internet e escolha o idioma de novo.`,
    unreachable: (name) => `Não dá para carregar ${name} agora. Verifique a internet e tente de novo.`,
    tooMuchToCarry:
      'Não deu para levar o seu trabalho junto, por isso o idioma não mudou. Primeiro, salve os projetos em arquivo.',
  },
  soundTrouble: {
    blocked: 'O navegador bloqueou o som. Clique em qualquer lugar para ouvir.',
    frozen: 'O som do computador parou, e o Cricket ficou mudo. Os programas continuam funcionando.',
    unsupported: 'Este navegador não toca sons, e o Cricket fica mudo. Os programas continuam funcionando.',
  },
};
