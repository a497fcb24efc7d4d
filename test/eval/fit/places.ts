/** Lists every place that the proofreader weighs in a labelled set, with its repairs. */
import { finish } from '../../../server/engine/common/task.ts';
import { ContextFinding } from '../../../server/engine/english/proofreading/context-finding.ts';
import { verdictOn } from '../../../server/engine/english/verdicts.ts';
import { DocumentCheck } from '../../../server/engine/document-check.ts';
import { formatNameFor, loadFormat } from '../../../server/formats/registry.ts';
import { CONTEXT_KINDS, mends, overlap, wordsIn } from '../scoring.ts';

const KIND_OF_CODE = {
  'real-word': 'real-word',
  'word-form': 'ending',
  'missing-word': 'missing',
  'extra-word': 'extra',
};

const inSource = (span, range) => ({ ...range, start: span.start + range.start, end: span.start + range.end });

function placeOf({ text, errors }, span, findings, repairs) {
  const ranges = findings.map((finding) => inSource(span, span.sourceRange(finding)));
  const label = errors.find((error) => ranges.some((range) => overlap(error, range)));
  const isRight = (finding) => {
    const edit = span.sourceChange(finding.fixes()[0].change, finding);
    return Boolean(label && edit) && mends(text, label, inSource(span, edit));
  };
  return {
    isLabelled: label !== undefined,
    repairs: findings.map((finding, at) => ({
      values: repairs[at].values,
      kind: KIND_OF_CODE[finding.code],
      isRight: isRight(finding),
    })),
  };
}

async function placesIn(speller, document) {
  const { text, languageId } = document;
  const format = await loadFormat(formatNameFor({ languageId, source: text }));
  const reading = finish(format.read(text, { maxNesting: 500 }));
  const usesInCode = (key) => reading.usesWord(key);
  const { suspected, facts } = finish(new DocumentCheck(speller).survey(reading.spans, { usesInCode }));
  return suspected.flatMap(({ at, passage, suspects }) =>
    suspects.flatMap((suspect) => {
      const repairs = suspect.type === 'context' && verdictOn(speller.english, passage, suspect, facts).repairs;
      if (!repairs) return [];
      const findings = repairs.map((repair) => new ContextFinding(speller.english, facts, passage, [repair]));
      return { ...placeOf(document, reading.spans[at], findings, repairs), logLength: facts.logLength };
    }),
  );
}

export async function readSet(speller, { name, documents }) {
  const labels = documents.flatMap(({ errors }) => errors);
  const places = [];
  for (const document of documents) places.push(...(await placesIn(speller, document)));
  return {
    name,
    places,
    words: documents.reduce((sum, { text }) => sum + wordsIn(text), 0),
    slips: labels.filter(({ kind }) => CONTEXT_KINDS.includes(kind)).length,
    labelledKinds: labels.length === 0 ? CONTEXT_KINDS : [...new Set(labels.map(({ kind }) => kind))],
    isClean: labels.length === 0,
  };
}
