import { fixes } from './read.ts';

describe('fixes', () => {
  fixes('escapes an apostrophe', 'javascript', "f('we dont go')", 'dont', "don't", "f('we don\\'t go')");
  fixes('doubles an apostrophe in YAML', 'yaml', "a: 'we dont go'", 'dont', "don't", "a: 'we don''t go'");
  fixes(
    'doubles an apostrophe in front matter',
    'markdown',
    "---\ntitle: 'we dont go'\n---\n",
    'dont',
    "don't",
    "---\ntitle: 'we don''t go'\n---\n",
  );
  fixes(
    'writes an entity in an attribute',
    'html',
    "<img alt='we dont go'>",
    'dont',
    "don't",
    "<img alt='we don&#39;t go'>",
  );
  fixes('refuses an apostrophe in the shell', 'sh', "echo 'we dont go'", 'dont', "don't", undefined);
  fixes('refuses an apostrophe in a raw string', 'python', "f(r'we dont go')", 'dont', "don't", undefined);
  fixes(
    'keeps an escaped apostrophe',
    'php',
    "<?php f('it dosen\\'t go');",
    "dosen't",
    "doesn't",
    "<?php f('it doesn\\'t go');",
  );
  fixes('keeps an entity', 'html', '<p>d&eacute;corr</p>', 'décorr', 'décor', '<p>d&eacute;cor</p>');
  fixes('keeps an accent macro', 'latex', 'r\\^olle', 'rôlle', 'rôle', 'r\\^ole');
  fixes('refuses to cover an escape', 'c', 'f("the\\nthe end");', 'the the', 'the', undefined);
  fixes('refuses to cover markup', 'markdown', 'the *the* end', 'the the', 'the', undefined);
  fixes('joins two comment lines', 'go', '// at the\n// the end', 'the\nthe', 'the', '// at the end');
  fixes(
    'keeps a wrap where the fix has a space',
    'markdown',
    '> eat a\n> apple',
    'a\napple',
    'an apple',
    '> eat an\n> apple',
  );
  fixes('fixes a word of an identifier', 'go', 'var maxHieght int', 'Hieght', 'Height', 'var maxHeight int');
  fixes('refuses a space in an identifier', 'go', 'var alot int', 'alot', 'a lot', undefined);
  fixes('refuses a keyword as an identifier', 'go', 'var retrun int', 'retrun', 'return', undefined);
  fixes(
    'writes JSON in a notebook',
    'ipynb',
    '{"cells":[{"cell_type":"markdown","source":["\\"teh\\""]}]}',
    'teh',
    'the',
    '{"cells":[{"cell_type":"markdown","source":["\\"the\\""]}]}',
  );
});
