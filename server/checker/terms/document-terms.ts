import { type Task, finish } from '../../engine/common/task.ts';
import type { ProjectPlace } from '../../engine/project/signs.ts';
import { ProjectTerms } from '../../engine/project/terms.ts';
import type { Speller } from '../../engine/speller.ts';
import { LinkedWords } from './links.ts';

export type { ProjectPlace };
export { type Questions, answersTo, emptyLog, questionsIn } from '../../engine/project/questions.ts';

/** Joins a speller to one document's project. The result stays the same object, so no passage is analysed again. */
export class DocumentTerms {
  private readonly links = new LinkedWords();
  private joined: { readonly plain: Speller; readonly terms: ProjectTerms; readonly speller: Speller } | undefined;

  *spellerFor(plain: Speller, source: string, project: ProjectPlace | undefined): Task<Speller> {
    const linked = yield* this.links.in(source);
    if (this.joined?.plain !== plain) {
      const terms = new ProjectTerms(plain);
      this.joined = { plain, terms, speller: plain.withTerms(terms) };
    }
    this.joined.terms.follow(project, linked);
    return this.joined.speller;
  }
}

/** For a word that is asked about outside any document. */
export function spellerIn(plain: Speller, project: ProjectPlace | undefined): Speller {
  return finish(new DocumentTerms().spellerFor(plain, '', project));
}
