import { lines } from './lines.ts';

export const ELEMENTS = [
  {
    languageId: 'html',
    source: lines(
      '<!doctype html>',
      '<html lang="en"><head><title>Opening hours</title><style>.btnx { color: red }</style></head>',
      '<body>',
      '<!-- Navigation belongs here -->',
      '<p class="ldx">The restaurant is <em>usually</em> closed during&nbsp;January.</p>',
      "<img src='frnt.png' alt='Photograph of the entrance'>",
      '<div lang="ja"><p>Irasshaimase</p><p lang="en">Everybody is welcome.</p></div>',
      '<pre>mkdr -p</pre>',
      '</body></html>',
    ),
  },
  {
    languageId: 'vue',
    source: lines(
      '<template>',
      '  <p>Welcome back, {{ usr.name }}, to your personal library.</p>',
      '</template>',
      '<script setup>',
      '// Remember the selected category.',
      'const category = ref(0);',
      '</script>',
    ),
  },
  {
    languageId: 'astro',
    source: lines(
      '---',
      '// Remember the selected category.',
      'const { bks } = Astro.props;',
      '---',
      '<h1 title={`Shelf ${bks.id}`}>Welcome back to your personal library</h1>',
      '<ul>{bks.map((bk) => <li class="bkx">Borrowed yesterday by {bk.usr}</li>)}</ul>',
    ),
  },
  {
    languageId: 'xml',
    source: lines(
      '<?xml version="1.0"?>',
      '<project>',
      '  <!-- Describes the finished product -->',
      '  <artifactId>grdn</artifactId>',
      '  <description>Software for planning &amp; measuring gardens</description>',
      '</project>',
    ),
  },
];
