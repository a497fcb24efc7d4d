/** Scores the checker on labelled sets: one document a line, with `languageId`, `text` and `errors`. */
import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { checkOnce } from '../../server/checker/checker.ts';
import { nodeHost } from '../../server/node/host.ts';
import { mergeLayers } from '../../server/workspace/merge-layers.ts';
import { layerOf } from '../../server/workspace/settings/layer.ts';
import { SettingsFiles } from '../../server/workspace/settings/settings-files.ts';
import { needsSentence } from '../../shared/settings.ts';

export function readSets(folder) {
  const files = readdirSync(folder).filter((name) => name.endsWith('.jsonl'));
  if (files.length === 0) throw new Error(`${folder} has no .jsonl file`);
  return files.map((name) => ({
    name: basename(name, '.jsonl'),
    documents: readFileSync(join(folder, name), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  }));
}

/** Some settings and nothing else: no word list of whoever runs this. */
export async function profileOf(model, settings = {}) {
  const fail = (message) => {
    throw new Error(message);
  };
  const host = await nodeHost();
  const origin = { source: 'test', base: process.cwd(), isUsersOwn: true, system: host.system };
  return mergeLayers(
    model,
    [layerOf(settings, origin, fail)],
    new SettingsFiles(host, undefined, fail, [process.cwd()]),
  );
}

export const wordsIn = (text) => text.match(/[A-Za-z]+(?:'[A-Za-z]+)?/g)?.length ?? 0;
export const overlap = (a, b) => a.start < b.end && b.start < a.end;
const fold = (text) => text.toLowerCase().replaceAll('’', "'").replace(/\s+/g, ' ');

/** The kinds of labelled error that only the sentence shows. */
export const CONTEXT_KINDS = ['real-word', 'ending', 'missing', 'extra'];

/** Whether an edit leaves the same text as a label does, whatever their ranges. */
export function mends(text, label, edit) {
  const from = Math.min(label.start, edit.start);
  const to = Math.max(label.end, edit.end) + 1;
  const after = ({ start, end }, written) => fold(text.slice(from, start) + written + text.slice(end, to));
  return after(label, label.fix) === after(edit, edit.text);
}

/** Each labelled error with the problem that touches it, and each problem that touches none. */
export async function score(documents, profile) {
  const errors = [];
  const alarms = [];
  let words = 0;
  for (const { text, languageId, errors: labels } of documents) {
    const { problems, spans } = await checkOnce({ path: undefined, languageId }, text, profile);
    words += wordsIn(text);
    for (const problem of problems)
      if (!labels.some((label) => overlap(label, problem))) alarms.push({ text, spans, problem });
    for (const label of labels) {
      const problem = problems.find((other) => overlap(other, label));
      const rank = problem?.fixes().findIndex(({ edits }) => edits.some((edit) => mends(text, label, edit))) ?? -1;
      errors.push({ text, spans, label, problem, rank });
    }
  }
  return { errors, alarms, words };
}

export function figuresOf({ errors, alarms, words }) {
  const percent = (kinds, test) => {
    const all = errors.filter(({ label }) => [kinds].flat().includes(label.kind));
    return all.length === 0 ? null : Math.round((1000 * all.filter(test).length) / all.length) / 10;
  };
  const isFirst = ({ rank }) => rank === 0;
  const per1000 = (found) => Math.round((100_000 * found.length) / words) / 100;
  return {
    nonWordFound: percent('non-word', ({ problem }) => problem),
    nonWordFirst: percent('non-word', isFirst),
    nonWordTop5: percent('non-word', ({ rank }) => rank >= 0),
    realWordFirst: percent('real-word', isFirst),
    endingFirst: percent('ending', isFirst),
    missingFirst: percent('missing', isFirst),
    extraFirst: percent('extra', isFirst),
    contextFirst: percent(CONTEXT_KINDS, isFirst),
    alarmsPer1000: per1000(alarms),
    contextAlarmsPer1000: per1000(alarms.filter(({ problem }) => needsSentence(problem.code))),
  };
}
