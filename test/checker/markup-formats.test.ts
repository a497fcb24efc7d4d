import { cases } from '../support/marked.ts';

const WRONG = 'You will «recieve>receive» a letter';

describe('Typst', () => {
  cases(
    {
      'has prose in markup': [
        `= ${WRONG} <recieve>\n\n- ${WRONG}\n+ _${WRONG}_\n/ Term: ${WRONG}`,
        `#figure(image("recieve.png"), caption: [${WRONG}])`,
        `#let f(a) = {\n  if a [${WRONG}] else [No]\n}`,
        `#for a in recieve [${WRONG}]\n${WRONG}.`,
      ],
      'has prose in comments': `// ${WRONG}\n/* One /* two */\n${WRONG} */`,
      'shows some strings': [`#set document(title: "${WRONG}")`, `#text(font: "Recieve Sans", "${WRONG}")`],
      'has no words in code, maths and references': [
        '#import "recieve.typ": recieve\n#let recieve = 1\n#show recieve: set text(red)',
        'See @recieve, #recieve.recieve(recieve: 1), `recieve` and $recieve_"recieve"$ here.',
        '```sh\nrecieve it\n\nrecieve it\n```\n\n$ recieve\n\nrecieve $',
      ],
      'takes a command of LaTeX for no word': 'See \\recieve here.',
      'reads a sentence through its styles': 'This way is much *slower* «then>than» #emph[the other one].',
      'loses one paragraph at most to a stray dollar': `It costs $5 now.\n\n${WRONG}.`,
    },
    { languageId: 'typst' },
  );
});

describe('Org', () => {
  cases(
    {
      'has prose in its elements': [
        `#+TITLE: ${WRONG}\n#+STARTUP: recieve`,
        `** TODO [#A] ${WRONG} [1/2] :recieve:`,
        `- [ ] ${WRONG}\n- Term :: ${WRONG}\n\n[fn:recieve] ${WRONG}`,
        `| ${WRONG} |\n|---|\n#+TBLFM: $1=recieve`,
        `#+begin_quote\n${WRONG}.\n#+end_quote\n# ${WRONG}`,
      ],
      'has prose in emphasis and labels': [`/${WRONG}/ and *${WRONG}*`, `[[file:recieve.org][${WRONG}]]`],
      'has no words in code and data': [
        'Use =recieve=, ~recieve~, [[recieve]], {{{recieve(a)}}}, \\(recieve\\) and [cite:@recieve] here.',
        '* One\n:PROPERTIES:\n:CATEGORY: recieve\n:END:\n: recieve it',
        '#+BEGIN_SRC sh\nrecieve it\n\nrecieve it\n#+END_SRC\n\n#+RESULTS:\n| recieve it |',
        '# Local Variables:\n# eval: (recieve it)\n# End:',
      ],
      'keeps an example of a headline in its block': `#+begin_example\n* One\nrecieve it\n#+end_example\n${WRONG}.`,
      'takes the states that a document declares': `#+TODO: Recieve(r) | DONE\n* Recieve ${WRONG}`,
      'reads a sentence across lines': 'This way is much *slower*\n«then>than» the other one.',
    },
    { languageId: 'org' },
  );
});

describe('BibTeX', () => {
  cases(
    {
      'has prose in titles, abstracts and notes': [
        `@article{recieve,\n  author = {Recieve, A.},\n  title = {${WRONG}},\n  journal = recieve,\n}`,
        `@BOOK(a, NOTE = "${WRONG}" # recieve)`,
        `@misc{a, abstract = {About 50% do. ${WRONG}.}}`,
      ],
      'has prose in comments': `% ${WRONG}\n% @book{recieve,\n@string{recieve = "Recieve"}`,
      'reads LaTeX in a title': "@book{a, title = {{T}he Caf{\\'e} and $recieve$}}",
      'loses one entry at most to a stray brace': `@book{a, title = {One {two},\n@book{b, title = {${WRONG}}}`,
    },
    { languageId: 'bibtex' },
  );
});

describe('Subtitles', () => {
  const TIMES = '00:00:01,000 --> 00:00:02,000';
  cases(
    {
      'have prose in SubRip cues': [
        `1\r\n${TIMES}\r\n{\\an8}<font color="recieve">${WRONG}</font>\r\n`,
        `1\n${TIMES}\nYes.\n2\n${TIMES}\n${WRONG}.`,
      ],
      "read a sentence across a cue's lines": `1\n${TIMES}\nThis way is much slower\n«then>than» the other one.`,
    },
    { languageId: 'srt' },
  );
  cases(
    {
      'have prose in WebVTT cues and notes':
        `WEBVTT\n\nSTYLE\n::cue(.recieve) { color: red }\n\nNOTE ${WRONG}\n\n` +
        `recieve\n00:01.000 --> 00:02.000 region:recieve\n<v Recieve><c.recieve>${WRONG}</c>`,
    },
    { languageId: 'vtt' },
  );
});
