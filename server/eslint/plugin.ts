/** `spellsense/eslint`: one rule, which reports the library's findings. */
import type { ESLint, Linter, Rule } from 'eslint';
import { once } from '../engine/common/caches.ts';
import type { Finding } from '../service/library-types.d.ts';
import { startChecker } from './blocking-check.ts';

const checker = once(startChecker);

function report(context: Rule.RuleContext, { start, end, message, fixes }: Finding): void {
  const { sourceCode } = context;
  context.report({
    loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
    messageId: 'finding',
    data: { message },
    suggest: fixes
      .filter(({ edits }) => edits.length > 0)
      .map(({ text, edits }) => ({
        messageId: 'fix',
        data: { text },
        fix: (fixer) => edits.map((edit) => fixer.replaceTextRange([edit.start, edit.end], edit.text)),
      })),
  });
}

const spelling: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Find misspellings, and wrong, missing and extra words' },
    hasSuggestions: true,
    messages: { finding: '{{message}}', fix: 'Change to “{{text}}”' },
    // The checker itself refuses a bad setting, by name.
    schema: [{ type: 'object' }],
  },
  create: (context) => ({
    [context.sourceCode.ast.type]: (): void => {
      const question = { text: context.sourceCode.text, path: context.filename, settings: context.options[0] ?? {} };
      const { findings, warnings } = checker()(question);
      for (const warning of warnings) console.warn(`spellsense: ${warning}`);
      for (const finding of findings) report(context, finding);
    },
  }),
};

const configs: Record<string, Linter.Config> = {};
const plugin: ESLint.Plugin = { meta: { name: 'spellsense' }, rules: { spelling }, configs };
configs.recommended = {
  name: 'spellsense/recommended',
  plugins: { spellsense: plugin },
  rules: { 'spellsense/spelling': 'warn' },
};

// Both `require` and a default import then give the plug-in itself.
module.exports = plugin;
