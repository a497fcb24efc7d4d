import { lines } from './lines.ts';

const page = (languageId, comment, code) => ({
  languageId,
  source: lines(
    comment.replace('NOTE', 'Remember the previous position'),
    `<p>Something ${code} happened yesterday</p>`,
  ),
});

export const TEMPLATES = [
  page('erb', '<%# NOTE %>', '<%= kind # the usual one %>'),
  page('ejs', '<%# NOTE %>', '<%- kind %>'),
  page('jsp', '<%-- NOTE --%>', '${kind}'),
  page('heex', '<%!-- NOTE --%>', '<.icon name={@kind} />'),
  page('twig', '{# NOTE #}', '{{ kind|upper }}'),
  page('razor', '@* NOTE *@\n@code {\n  int a;\n}', '@Model.Kind(1)'),
];

export const LINE_MARKUP = [
  { languageId: 'man', source: lines('.SH DESCRIPTION', 'Something \\fBimportant\\fP happened', '.nf', 'mk', '.fi') },
  { languageId: 'texinfo', source: lines('@chapter Position', 'Something @emph{important} in @code{mk} happened') },
  {
    languageId: 'rd',
    source: lines('\\title{Position}', '\\value{Something \\emph{important} in \\code{mk} happened}'),
  },
  { languageId: 'pod', source: lines('=head1 Position', '', 'Something I<important> in C<mk> happened', '', '  mk') },
  { languageId: 'pug', source: lines('h1.top Position', 'p.', '  Something important in #{mk} happened') },
  { languageId: 'mail', source: lines('Subject: Position', '', '> Quoted', 'Something important happened') },
];
