/** The page to try Spellsense on. */
import { type Action, type Diagnostic, lintKeymap, linter, openLintPanel } from '@codemirror/lint';
import { EditorView, keymap } from '@codemirror/view';
import { minimalSetup } from 'codemirror';
import { createChecker } from '../server/browser/library.ts';
import type { Checker, Finding } from '../server/service/library-types.d.ts';
import { plural } from '../shared/plural.ts';
import { tableOf } from './why.ts';

const SAMPLE = 'We flew form Heathrow last week. The wether was awfull, and you need install the app before you board.';
const FIXES_SHOWN = 3;
const DELAY_MS = 300;

const part = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;
const say = (message: string): void => part('#status').replaceChildren(message);

function actionsFor(checker: Checker, text: string, finding: Finding): Action[] {
  const actions = finding.fixes.slice(0, FIXES_SHOWN).map((fix): Action => ({
    name: fix.text,
    apply(view, from, to) {
      // The finding may have moved, or been typed over, since it was made.
      if (view.state.sliceDoc(from, to) !== text.slice(finding.start, finding.end)) return;
      const shift = from - finding.start;
      const changes = fix.edits.map((edit) => ({ from: edit.start + shift, to: edit.end + shift, insert: edit.text }));
      view.dispatch({ changes });
    },
  }));
  const explain = async (): Promise<void> =>
    part('#why').replaceChildren(tableOf(finding.word, await checker.explain(text, finding)));
  const isOneWord = finding.code === 'non-word' || finding.code === 'real-word';
  return isOneWord ? [...actions, { name: 'Why?', apply: explain }] : actions;
}

async function diagnosticsFor(loading: Promise<Checker>, text: string): Promise<Diagnostic[]> {
  try {
    const checker = await loading;
    part('progress').hidden = true;
    const findings = await checker.check(text);
    say(plural(findings.length, 'finding'));
    return findings.map((finding) => ({
      from: finding.start,
      to: finding.end,
      severity: finding.code === 'non-word' ? 'error' : 'warning',
      message: finding.message,
      actions: actionsFor(checker, text, finding),
    }));
  } catch (error) {
    say((error as Error).message);
    return [];
  }
}

const loading = createChecker({
  modelUrl: 'dictionaries',
  onProgress: (share) => part('progress').setAttribute('value', String(share)),
});
const view = new EditorView({
  doc: SAMPLE,
  parent: part('#editor'),
  extensions: [
    minimalSetup,
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Text to check' }),
    keymap.of(lintKeymap),
    linter(({ state }) => diagnosticsFor(loading, state.doc.toString()), { delay: DELAY_MS }),
  ],
});
// A phone has no pointer to hover with.
openLintPanel(view);
view.focus();
