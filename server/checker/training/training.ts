import { ProjectTrainer } from '../../engine/english/project-trainer.ts';
import { finish } from '../../engine/common/task.ts';
import { formatNameFor, loadFormat } from '../../formats/registry.ts';
import { markersIn } from '../directives/markers.ts';
import { readDirectives } from '../directives/directives.ts';
import { extentOf, overlapTest } from '../ranges.ts';
import type { Profile } from '../profile.ts';
import { printProjectModel } from './project-model-json.ts';

/** Builds a project model from documents. */
export class Training {
  private readonly trainer: ProjectTrainer;

  constructor(private readonly profile: Profile) {
    this.trainer = new ProjectTrainer(profile.spellerWithoutProjectModel());
  }

  async add(path: string, source: string): Promise<void> {
    const format = await loadFormat(formatNameFor({ fileName: path, source }));
    const { spans } = finish(format.read(source, this.profile.settings));
    const { silenced } = readDirectives(source, markersIn(source));
    const isSilenced = overlapTest(silenced);
    this.trainer.addDocument(spans.filter((span) => !isSilenced(extentOf(span))));
  }

  /** The text of the model's file, and how much is in it. */
  finish(): { json: string; words: number; phrases: number } {
    const data = this.trainer.finish();
    return { json: printProjectModel(data), words: data.words.length, phrases: Object.keys(data.phrases).length };
  }
}
