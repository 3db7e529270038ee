export const about = {
  stick: {
    title: 'Katydid on a memory stick',
    offer:
      'The whole of Katydid fits in one file. Put it on a memory stick or in a shared folder, and double-click it. It needs no internet, and nothing has to be installed.',
    inUse:
      'You are using the one file that holds the whole of Katydid. To pass it on, copy the file to another memory stick or folder.',
    download: 'Download katydid.html',
    progress: {
      fetching: 'Fetching the file…',
      done: 'Look for katydid.html in your downloads.',
      failed: "The file couldn't be fetched. Check the connection, then try again.",
    },
    facts: {
      projects: {
        topic: 'Projects are not kept on the stick',
        fact: 'They stay in the browser, on the computer where they were made, and may not show if the file is moved or renamed. Use “Save to a file” to take them along.',
      },
      links: {
        topic: 'Share files, not links',
        fact: 'A link points at the place where katydid.html is on one computer, so it will not open on another.',
      },
      tablets: {
        topic: 'Not for iPads or phones',
        fact: 'They show such a file without running it. Use Katydid from a website there.',
      },
    },
  },
  keptHere:
    'Projects are kept in this browser, on this computer: not in katydid.html, and not on a memory stick. Save them to a file to be safe, or to take them home.',
  linkFromDisk:
    "This link points at the Katydid file on this computer, so other people can't open it. Save your project to a file and give them that.",
  licences: {
    title: 'Licences',
    intro: 'Katydid is free to use, copy and change. It is built with these libraries and this font.',
    loadFailed: "The licences couldn't be loaded. Check the connection, then open this window again.",
  },
};
