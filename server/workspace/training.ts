import { ProjectTrainer } from '../engine/project-model.ts';
import { finish } from '../engine/common/task.ts';
import { formatNameFor, loadFormat } from '../formats/registry.ts';
import { markersAfter, readDirectives } from '../checker/directives.ts';
import { changeBetween, extentOf, overlapTest } from '../checker/ranges.ts';
import { writeAtomically } from './files/atomic-write.ts';
import type { Profile } from './profile.ts';
import { printProjectModel } from './project-model-file.ts';

/** Builds a project model from files. */
export class Training {
  private readonly trainer: ProjectTrainer;

  constructor(private readonly profile: Profile) {
    this.trainer = new ProjectTrainer(profile.spellerWithoutProject());
  }

  async add(path: string, source: string): Promise<void> {
    const format = await loadFormat(formatNameFor({ fileName: path, source }));
    const { spans } = finish(format.read(source, this.profile.settings));
    const isSilenced = overlapTest(
      readDirectives(source, markersAfter([], source, changeBetween('', source)), []).silenced,
    );
    this.trainer.addDocument(spans.filter((span) => !isSilenced(extentOf(span))));
  }

  save(path: string): { words: number; phrases: number } {
    const data = this.trainer.finish();
    writeAtomically(path, printProjectModel(data));
    return { words: data.words.length, phrases: Object.keys(data.phrases).length };
  }
}
