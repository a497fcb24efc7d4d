import { pathToFileURL } from 'node:url';
import type { Connection, InitializeParams } from 'vscode-languageserver/node';
import { SETTINGS_SECTION } from '../../shared/protocol.ts';
import { isRecord } from '../workspace/settings/validate.ts';
import type { EditorSettings } from '../workspace/workspace.ts';

/** A client that never answers must not hold up the diagnostics for good. */
const PATIENCE_MS = 1000;

/**
 * The editor's settings for each workspace folder: asked for where the client answers, and else as it last sent them.
 */
export class EditorSettingsSource {
  private readonly byRoot = new Map<string | undefined, Promise<EditorSettings>>();
  private readonly initial: EditorSettings;
  private pushed: EditorSettings;
  private asks: boolean;

  constructor(
    private readonly connection: Connection,
    { capabilities, clientInfo, initializationOptions }: InitializeParams,
    private readonly onLateAnswer: () => void,
  ) {
    // Neovim 0.7 answers the request, though it does not say so.
    this.asks = capabilities?.workspace?.configuration === true || clientInfo?.name === 'Neovim';
    this.initial = isRecord(initializationOptions) ? initializationOptions : {};
    this.pushed = this.initial;
  }

  for(root: string | undefined): Promise<EditorSettings> {
    const settings = this.byRoot.get(root) ?? (this.asks ? this.ask(root) : Promise.resolve(this.pushed));
    this.byRoot.set(root, settings);
    return settings;
  }

  changed(settings: unknown): void {
    this.pushed = { ...this.initial, ...(isRecord(settings) && settings) };
    // A notification with nothing in it is an invitation to ask.
    if (!isRecord(settings)) this.asks = true;
    this.byRoot.clear();
  }

  private ask(root: string | undefined): Promise<EditorSettings> {
    const scopeUri = root === undefined ? undefined : pathToFileURL(root).href;
    const { pushed } = this;
    const answer = this.connection.workspace
      .getConfiguration([SETTINGS_SECTION, 'cSpell'].map((section) => ({ scopeUri, section })))
      .then(
        (values: unknown[] | null) => ({
          spellsense: values?.[0] ?? pushed.spellsense,
          cSpell: values?.[1] ?? pushed.cSpell,
        }),
        () => pushed,
      );
    const settings = new Promise<EditorSettings>((resolve) => {
      const timer = setTimeout(() => {
        resolve(pushed);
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
