import type { Registrations } from './registration.ts';

/** The formats that are made of tags. */
export const ELEMENTS: Registrations = {
  html: {
    ids: 'mhtml xhtml web htmldjango django-html handlebars jinja-html nunjucks liquid',
    extensions: 'html htm xhtml hbs njk liquid',
    load: async () => (await import('../markup/html.ts')).format,
  },
  component: {
    comments: 'slashes',
    knowsEveryString: true,
    ids: 'vue svelte',
    extensions: 'vue svelte',
    load: async () => (await import('../markup/component.ts')).format,
  },
  astro: {
    comments: 'slashes',
    knowsEveryString: true,
    extensions: 'astro',
    load: async () => (await import('../markup/astro.ts')).format,
  },
  xml: {
    ids: 'nxml xsl xslt xsd docbk xliff xaml msbuild',
    extensions: 'xml xsd xsl xslt xaml axaml plist resx resw xlf xliff ui glade csproj props rss atom dita dbk',
    load: async () => (await import('../markup/xml.ts')).format,
  },
};
