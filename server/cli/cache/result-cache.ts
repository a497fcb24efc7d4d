/** `check --cache`: gives the results that still hold, and keeps the new ones. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { type Warn, reasonOf } from '../../checker/errors.ts';
import { digestOf } from '../../node/files/digest.ts';
import { uninterrupted } from '../../node/signals.ts';
import type { Host } from '../../workspace/host.ts';
import type { FileResult, Job, Setup } from '../file-check.ts';
import type { Input } from '../inputs.ts';
import { type Membership, placeOf } from '../membership.ts';
import { CacheFile } from './cache-file.ts';
import {
  type Dependencies,
  type Observation,
  answersOf,
  fingerprintOf,
  newObservations,
  stillHolds,
} from './dependencies.ts';

interface Entry extends Dependencies, Pick<FileResult, 'findings' | 'dictionaryFaults'> {
  readonly path: string;
  /** A digest of the project's whole vocabulary when the answers last held. While it stays, none is asked again. */
  vocabulary: string;
}

interface Stored {
  /** Of settings, word lists and dictionaries. If one no longer holds, no entry does. */
  readonly observations: readonly Observation[];
  readonly entries: readonly (readonly [key: string, entry: Entry])[];
}

type CheckAll = (inputs: readonly Input[]) => Promise<FileResult[]>;

const identityOf = ({ question, path, digest }: Observation): string => `${question}\0${path}\0${digest}`;

export class ResultCache {
  private readonly file: CacheFile;
  private readonly entries = new Map<string, Entry>();
  private readonly observations = new Map<string, Observation>();
  private readonly vocabularies = new Map<Membership['data'], string>();
  /** The flags that change a result. Runs with different ones share a cache. */
  private readonly flags: string;
  private hasChanged = false;

  constructor(
    location: string | undefined,
    private readonly job: Job,
    private readonly setup: Setup,
  ) {
    this.file = new CacheFile(location, fingerprintOf(job.model.files), setup.host.folders.cache);
    this.flags = JSON.stringify([
      job.overruling,
      job.hasOperands,
      job.needsLineHashes,
      job.mode === 'words',
      job.settingsFile,
      job.leastConfidence,
      job.tellsAutomatic,
    ]);
  }

  /** `checkAll` is given only the files whose results are not known. Their settings must have been read. */
  async check(all: readonly Input[], checkAll: CheckAll, warn: Warn): Promise<FileResult[]> {
    const inputs = all.filter(({ path }) => !this.file.isAt(path));
    await this.load();
    const known = inputs.map((input) => this.resultFor(input));
    const others = inputs.filter((_, at) => !known[at]);
    const fresh = await checkAll(others);
    fresh.forEach((result, at) => this.keep(others[at], result));
    if (this.hasChanged) await uninterrupted(() => this.store(warn));
    let next = 0;
    return known.map((result) => result ?? fresh[next++]);
  }

  private async load(): Promise<void> {
    const stored = this.file.read() as Stored | undefined;
    const current = newObservations(this.setup.service);
    if (stored && (await describesSettings(this.setup.host, stored.observations, current))) {
      for (const [key, entry] of stored.entries) this.entries.set(key, entry);
      for (const observation of stored.observations) this.observations.set(identityOf(observation), observation);
    }
    this.observe(current);
  }

  private observe(observations: readonly Observation[]): void {
    const before = this.observations.size;
    for (const observation of observations) this.observations.set(identityOf(observation), observation);
    if (this.observations.size > before) this.hasChanged = true;
  }

  private resultFor(input: Input): FileResult | undefined {
    const { path, name, change, membership } = input;
    const entry = this.entries.get(this.flags + path);
    if (!entry || change?.staged !== undefined) return undefined;
    // Findings would still have to be fixed, or narrowed to the lines that have changed.
    const needsMore = change !== undefined || this.job.mode === 'fix' || this.job.mode === 'diff';
    if ((needsMore && entry.findings.length > 0) || !hasContent(entry)) return undefined;
    const vocabulary = this.vocabularyOf(membership);
    if (entry.vocabulary !== vocabulary) {
      if (answersOf(placeOf(membership), entry.questions) !== entry.answers) return undefined;
      entry.vocabulary = vocabulary;
      this.hasChanged = true;
    }
    const { findings, dictionaryFaults } = entry;
    return { name, path, isChecked: true, findings, dictionaryFaults, messages: [], fixCount: 0 };
  }

  private keep(
    { path, membership }: Input,
    { dependencies, observations, findings, dictionaryFaults }: FileResult,
  ): void {
    this.observe(observations ?? []);
    if (!dependencies) return;
    const vocabulary = this.vocabularyOf(membership);
    this.entries.set(this.flags + path, { ...dependencies, path, vocabulary, findings, dictionaryFaults });
    this.hasChanged = true;
  }

  private vocabularyOf(membership: Membership | undefined): string {
    if (!membership) return '';
    const { data, file } = membership;
    let digest = this.vocabularies.get(data);
    if (digest === undefined) {
      digest = digestOf(JSON.stringify([...data.files].map(([name, facts]) => [name, digestOf(facts)])));
      this.vocabularies.set(data, digest);
    }
    return `${digest} ${file}`;
  }

  private store(warn: Warn): void {
    const entries = [...this.entries].filter(([, { path }]) => existsSync(path));
    try {
      this.file.write({ observations: [...this.observations.values()], entries } satisfies Stored);
    } catch (error) {
      warn(`Cannot write the cache ${this.file.path}: ${reasonOf(error)}.`);
    }
  }
}

/** A file of settings that was not read before may be read now because a package was installed. */
async function describesSettings(
  host: Host,
  stored: readonly Observation[],
  current: readonly Observation[],
): Promise<boolean> {
  const [before, now] = [stored, current].map((observations) => new Set(observations.map(identityOf)));
  const isNewFile = (observation: Observation): boolean =>
    observation.question === 'text' && !before.has(identityOf(observation));
  if (current.some(isNewFile)) return false;
  for (const old of stored) if (!now.has(identityOf(old)) && !(await stillHolds(host, old))) return false;
  return true;
}

function hasContent({ path, size, content }: Entry): boolean {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size === size && digestOf(readFileSync(path)) === content;
  } catch {
    return false;
  }
}
