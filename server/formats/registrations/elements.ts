import type { Format } from '../format.ts';
import type { templateFormat } from '../markup/templates.ts';
import type { Registration, Registrations } from './registration.ts';

function template(name: Parameters<typeof templateFormat>[0]): Pick<Registration, 'load' | 'isTemplate'> {
  const load = async (outer?: Format): Promise<Format> =>
    (await import('../markup/templates.ts')).templateFormat(name, outer ?? (await ELEMENTS.html.load()));
  return { isTemplate: true, load };
}

/** The formats that are made of tags. */
export const ELEMENTS: Registrations = {
  html: {
    ids: 'mhtml xhtml web htmldjango django-html handlebars nunjucks liquid',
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
  erb: { ids: 'eruby html.erb', extensions: 'erb rhtml', ...template('erb') },
  ejs: { extensions: 'ejs', ...template('ejs') },
  jsp: { extensions: 'jsp jspf', ...template('jsp') },
  heex: { ids: 'phoenix-heex eex eelixir html-eex', extensions: 'heex eex leex', ...template('heex') },
  jinja: { ids: 'jinja2 jinja-html twig html.twig', extensions: 'j2 jinja jinja2 twig', ...template('jinja') },
  razor: { ids: 'aspnetcorerazor cshtml', extensions: 'razor cshtml', ...template('razor') },
  xml: {
    ids: 'nxml xsl xslt xsd docbk xliff xaml msbuild',
    extensions: 'xml xsd xsl xslt xaml axaml plist resx resw xlf xliff ui glade csproj props rss atom dita dbk',
    load: async () => (await import('../markup/xml.ts')).format,
  },
};
