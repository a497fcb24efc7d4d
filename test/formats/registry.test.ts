import assert from 'node:assert/strict';
import { REGISTRATIONS, formatNameFor } from '../../server/formats/registry.ts';
import { SAMPLES } from './samples.ts';

const CHOICES: [languageId: string | undefined, fileName: string | undefined, source: string, expected: string][] = [
  [undefined, undefined, '', 'plaintext'],
  ['plaintext', 'Untitled-1', '', 'plaintext'],
  ['text', '/notes/ideas.txt', '', 'plaintext'],
  [undefined, 'LICENSE-MIT', '', 'plaintext'],
  [undefined, 'C:\\docs\\README.md', '', 'markdown'],
  ['typescriptreact', 'a.txt', '', 'tsx'],
  ['c++-ts-mode', undefined, '', 'cpp'],
  ['yaml.ansible', undefined, '', 'yaml'],
  [undefined, 'site.yml.j2', '', 'jinja+yaml'],
  ['jinja', 'motd.j2', 'a {{ b }}', 'jinja+unknown'],
  ['html', 'show.html.erb', '', 'erb'],
  [undefined, 'ls.1', '.TH LS 1', 'man'],
  [undefined, 'notes.1', 'Some notes', 'unknown'],
  ['scminput', undefined, '', 'git-commit'],
  ['text', '.git/COMMIT_EDITMSG', '', 'git-commit'],
  ['python', 'analysis.ipynb', '', 'python'],
  [undefined, 'analysis.ipynb', '', 'notebook'],
  ['fundamental', 'main.rs', '', 'rust'],
  ['plaintext', 'server.log', '', 'data'],
  ['json', 'package-lock.json', '', 'data'],
  ['plaintext', 'main.odin', '', 'unknown'],
  ['plaintext', 'install.odin', '', 'unknown'],
  [undefined, 'requirements-test.txt', '', 'data'],
  [undefined, 'dev-requirements.txt', '# For the tests\n-r base.txt\nsix; os_name == "nt" and extra\n', 'data'],
  ['pip-requirements', 'legal-requirements.txt', 'Rules\n\n- Keep every receipt.\n', 'plaintext'],
  [undefined, 'CMakeLists.txt', '', 'cmake'],
  [undefined, 'Dockerfile.dev', '', 'dockerfile'],
  [undefined, 'config.h.in', '', 'cpp'],
  [undefined, 'deploy', '#!/usr/bin/env -S python3 -u\n', 'python'],
  [undefined, 'install', '#!/bin/sh\n', 'shellscript'],
  [undefined, 'po/shop.pot', '', 'po'],
  ['po', 'po/de.po', '', 'po-translation'],
  [undefined, 'gradle.properties', '', 'properties'],
  ['ini', 'messages_de.properties', '', 'properties-messages'],
  ['properties', 'setup.cfg', '', 'ini'],
  ['json', 'locales/en/cart.json', '', 'json-messages'],
  ['json', 'locales/package.json', '', 'json'],
  ['json', 'lib/app_en.arb', '', 'json-messages'],
  [undefined, 'config/locales/en.yml', '', 'yaml-messages'],
  [undefined, 'deploy/de/values.yaml', '', 'yaml'],
  ['html', 'index.astro', '', 'astro'],
  [undefined, 'main.tf', '', 'terraform'],
  [undefined, '.terraform.lock.hcl', '', 'data'],
  [undefined, 'mix.exs', '', 'elixir'],
  ['git-ignore', '.gitignore', '', 'data'],
  ['git-config', '.git/config', '', 'ini'],
  ['git-notes', '.git/NOTES_EDITMSG', '', 'git-commit'],
  ['env', '.env.local', '', 'ini'],
  ['msbuild', 'Directory.Build.targets', '', 'xml'],
  ['qmd', undefined, '', 'markdown'],
  ['nunjucks', undefined, '', 'html'],
  ['ocaml-interface', undefined, '', 'ocaml'],
  ['constructor', undefined, '', 'unknown'],
];

describe('choosing a format', () => {
  for (const [languageId, fileName, source, expected] of CHOICES) {
    it(`takes ${JSON.stringify({ languageId, fileName })} for ${expected}`, () =>
      assert.equal(formatNameFor({ languageId, fileName, source }), expected));
  }

  it('has a sample of every format that checks anything', () => {
    assert.deepEqual(new Set([...SAMPLES.map(formatNameFor), 'data']), new Set(Object.keys(REGISTRATIONS)));
  });
});
