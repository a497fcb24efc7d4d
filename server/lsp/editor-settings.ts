import { pathToFileURL } from 'node:url';
import type { Connection, InitializeParams } from 'vscode-languageserver/node';
import { SETTINGS_SECTIONS } from '../../shared/protocol.ts';
import { isRecord } from '../workspace/settings/validate.ts';
import type { EditorSettings } from '../workspace/workspace.ts';
import { abilitiesOf } from './abilities.ts';
import { settingsForLanguage } from './language-settings.ts';

/** A client that never answers must not hold up the diagnostics for good. */
const PATIENCE_MS = 1000;

/**
 * The editor's settings for each workspace folder: asked for where the client answers, and else as it last sent them.
 */
export class EditorSettingsSource {
  private readonly byRoot = new Map<string | undefined, Promise<EditorSettings>>();
  private readonly initial: EditorSettings;
  private pushed: EditorSettings;
  private readonly asks: boolean;
  /** What stands in for an answer that is late. */
  private readonly lastAnswers = new Map<string | undefined, EditorSettings>();

  constructor(
    private readonly connection: Connection,
    params: InitializeParams,
    private readonly onLateAnswer: () => void,
  ) {
    const { initializationOptions } = params;
    this.asks = abilitiesOf(params).answersConfiguration;
    this.initial = isRecord(initializationOptions) ? initializationOptions : {};
    this.pushed = this.initial;
  }

  async for(root: string | undefined, languageId: string): Promise<EditorSettings> {
    const settings = this.byRoot.get(root) ?? (this.asks ? this.ask(root) : Promise.resolve(this.pushed));
    this.byRoot.set(root, settings);
    return settingsForLanguage(await settings, languageId);
  }

  changed(settings: unknown): void {
    this.pushed = { ...this.initial, ...(isRecord(settings) && settings) };
    this.forget();
  }

  forget(): void {
    this.byRoot.clear();
  }

  private ask(root: string | undefined): Promise<EditorSettings> {
    const scopeUri = root === undefined ? undefined : pathToFileURL(root).href;
    const { pushed } = this;
    const answer = this.connection.workspace
      .getConfiguration(SETTINGS_SECTIONS.map((section) => ({ scopeUri, section })))
      .then(
        (values: unknown[] | null) => ({
          spellsense: values?.[0] ?? pushed.spellsense,
          cSpell: values?.[1] ?? pushed.cSpell,
        }),
        () => pushed,
      );
    void answer.then((answered) => this.lastAnswers.set(root, answered));
    const settings = new Promise<EditorSettings>((resolve) => {
      const timer = setTimeout(() => {
        resolve(this.lastAnswers.get(root) ?? pushed);
        void answer.then(() => {
          if (this.byRoot.get(root) !== settings) return;
          this.byRoot.set(root, answer);
          this.onLateAnswer();
        });
      }, PATIENCE_MS);
      void answer.then(resolve).finally(() => clearTimeout(timer));
    });
    return settings;
  }
}
