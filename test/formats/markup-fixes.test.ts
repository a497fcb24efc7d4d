import { fixes } from './read.ts';

describe('a fix in markup', () => {
  fixes("escapes Typst's signs", 'typst', 'In Csharp now', 'Csharp', 'C#', 'In C\\# now');
  fixes('does not cover a call in Typst', 'typst', 'the #emph[the] end', 'the the', 'the', undefined);
  fixes("brings none of Org's marks", 'org', 'this andor that', 'andor', 'and/or', undefined);
  fixes("keeps Org's entities", 'org', 'a caff\\eacute{} here', 'caffé', 'café', 'a caf\\eacute{} here');
  fixes('does not cover the braces of a title', 'bibtex', '@book{a, title = {{T}eh End}}', 'Teh', 'The', undefined);
  fixes('does not end a caption', 'markdown', "{% include a caption='We dont' %}", 'dont', "don't", undefined);
  fixes(
    "doubles an apostrophe in a chunk's option",
    'quarto',
    "```{r}\n#| fig-cap: 'We dont'\n```",
    'dont',
    "don't",
    "```{r}\n#| fig-cap: 'We don''t'\n```",
  );
  fixes(
    'keeps an escape in front matter',
    'markdown',
    '---\ntitle: "A caff\\u00e9"\n---',
    'caffé',
    'café',
    '---\ntitle: "A caf\\u00e9"\n---',
  );
});
