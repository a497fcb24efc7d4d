import { cases } from '../support/marked.ts';

const WRONG = 'You will «recieve>receive» a letter';
/** These tests tell prose from code, which the second look would hide. */
const MARKDOWN = { languageId: 'markdown', literals: false };

describe('MkDocs', () => {
  cases(
    {
      'has prose under an admonition': [
        `!!! note\n    ${WRONG}.\n\n    ${WRONG}.`,
        `???+ tip inline end "${WRONG}"\n\n\t${WRONG}.`,
        `- One\n\n    !!! warning\n\n        ${WRONG}.`,
        `!!! note\r\n\r\n    ${WRONG}.\r\n`,
      ],
      'has prose in nested tabs': `??? example\n\n    === "${WRONG}"\n\n        ${WRONG}.`,
      'keeps code as code': [
        '!!! note\n\n    ```\n    recieve(it)\n    ```\n\n        recieve(it)',
        '!!! note\n\n    Yes.\n\nRun this:\n\n    recieve it',
        '::: pkg.recieve\n    options:\n      heading: recieve',
      ],
      'has prose under a footnote or a definition': [
        `[^1]:\n    One.\n\n    ${WRONG}.`,
        `Term\n:   One.\n\n    ${WRONG}.`,
      ],
      'has titles in blocks': `/// note | ${WRONG}\n${WRONG}.\n///`,
      'has no words in keys and attributes': 'Press ++ctrl+recieve++ on [this](a.md){ .recieve data-a="recieve" }.',
    },
    MARKDOWN,
  );
});

describe('MyST', () => {
  cases(
    {
      'has prose in directives': [
        `\`\`\`{note}\n${WRONG}.\n\`\`\`\n\n${WRONG}.`,
        `:::{admonition} ${WRONG}\n:class: recieve\n\n${WRONG}.\n:::`,
        `\`\`\`\`{tab-set}\n\`\`\`{tab-item} One\n:sync: recieve\n${WRONG}.\n\`\`\`\n\`\`\`\``,
        `\`\`\`{figure} recieve\n---\nname: recieve\nalt: ${WRONG}\n---\n${WRONG}.\n\`\`\``,
      ],
      'has only a caption in a listing': `\`\`\`{code-block} sh\n:caption: ${WRONG}\n\nrecieve it\n\`\`\``,
      'has only titles in a table of contents': `\`\`\`{toctree}\nrecieve\n${WRONG} <recieve>\n\`\`\``,
      'has no words in labels, maths and diagrams': [
        '(recieve-it)=\n# Letters',
        ':::{math}\nrecieve it\n:::',
        '```{mermaid}\nrecieve it\n```',
        `So\n\\begin{align*}\nrecieve it\n\\end{align*}\n${WRONG}.`,
      ],
      'shows the title of a role, and not its target': `See {ref}\`${WRONG} <recieve>\` and {ref}\`recieve\`.`,
    },
    MARKDOWN,
  );
});

describe('Hugo and Jekyll', () => {
  cases(
    {
      'show captions': [
        `{{< figure src="recieve" caption="${WRONG}" class="recieve" >}}`,
        `{{< figure\n  src="recieve"\n  alt="${WRONG}"\n>}}`,
        `{% include figure.html id="recieve" caption='${WRONG} from {{ page.recieve }}' %}`,
      ],
      'show the text between tags': `{{% notice tip "${WRONG}" %}}\n${WRONG}.\n{{% /notice %}}`,
      'have no words in diagrams and maths': [
        `{{< mermaid >}}\ngraph LR\n\nrecieve it\n{{< /mermaid >}}\n\n${WRONG}.`,
        'So {{< katex >}}recieve it{{< /katex >}} holds.',
      ],
      'hide nothing behind a tag with no partner': `{{< chart id="a" >}}\n\n${WRONG}.`,
    },
    MARKDOWN,
  );
});

describe('Quarto', () => {
  cases(
    {
      'shows the captions of a chunk': [
        `\`\`\`{r}\n#| label: recieve\n#| fig-cap: "${WRONG}"\nrecieve(it)\n\`\`\``,
        `\`\`\`{python}\n#| fig-subcap:\n#|   - One\n#|   - ${WRONG}\n\`\`\``,
        `\`\`\`{python}\n#| fig-subcap: ["One", "${WRONG}"]\n\`\`\``,
        `\`\`\`{r recieve, fig.cap="${WRONG}"}\nrecieve(it)\n\`\`\``,
        `\`\`\`{mermaid}\n%%| fig-cap: ${WRONG}\nrecieve it\n\`\`\``,
      ],
      'shows the title of a div': `::: {.callout-note #recieve title="${WRONG}"}\n${WRONG}.\n:::`,
      'has no words in cross-references': 'See @fig-recieve and [@recieve, p. 3] for more.',
    },
    { ...MARKDOWN, languageId: 'quarto' },
  );
});

describe('Obsidian', () => {
  cases(
    {
      'shows the text of a link, and not its page': `See [[Recieve#Recieve|${WRONG}]] and [[Recieve]].`,
      'has no words in code in such a text': 'See [[Page|the `recieve` call]].',
      'has no words in embeds and block identifiers': 'Look at ![[recieve.png|recieve]] now. ^recieve',
      'shows callouts and highlights': [`> [!faq]- ${WRONG}\n> ${WRONG}.`, `==${WRONG}==.`],
    },
    MARKDOWN,
  );
});

describe('A backslash in front matter', () => {
  const titled = (title: string): string => `---\ntitle: ${title}\n---\n`;
  cases(
    {
      'escapes nothing outside double quotes': [
        titled(`${WRONG} in C:\\temporary\\received`),
        titled(`'${WRONG} about \\textbf{this} and \\rightarrow'`),
        `+++\ntitle = '${WRONG} about \\rightarrow'\n+++\n`,
      ],
      'is an escape between them': [
        titled(`"One.\\n${WRONG} about \\\\rightarrow"`),
        titled(`"${WRONG} at the caf\\xe9 \\U0001F600"`),
        titled(`"${WRONG} tomor\\\n  row"`),
      ],
    },
    MARKDOWN,
  );
});
