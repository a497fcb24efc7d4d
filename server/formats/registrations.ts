import type { Format } from './format.ts';

export interface Registration {
  readonly ids?: string;
  readonly extensions?: string;
  readonly files?: string;
  readonly interpreters?: string;
  load(): Promise<Format>;
}

export const REGISTRATIONS: Readonly<Record<string, Registration>> = {
  plaintext: { extensions: 'txt text', files: 'readme license', load: async () => (await import('./markup/plaintext.ts')).format },
  unknown: { load: async () => (await import('./markup/unknown.ts')).format },
  markdown: { extensions: 'md markdown', load: async () => (await import('./markup/markdown.ts')).markdown },
  mdx: { extensions: 'mdx', load: async () => (await import('./markup/markdown.ts')).mdx },
};
