/** Lets the user pick the languages to check. */
import { ConfigurationTarget, type QuickPickItem, window, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { LANGUAGES_REQUEST, type LanguageOffer, SETTINGS_SECTION } from '../shared/protocol.ts';

const KEY = 'language';

interface Item extends QuickPickItem {
  readonly tag: string;
}

function itemsOf({ choices, chosen }: LanguageOffer): Item[] {
  const lacking = chosen.filter((tag) => !choices.some((choice) => choice.tag === tag));
  const items = [
    ...lacking.map((tag) => ({ tag, label: tag, description: 'no dictionary was found', picked: true })),
    ...choices.map(({ tag, name }) => ({ tag, label: name, description: tag, picked: chosen.includes(tag) })),
  ];
  return items.sort((a, b) => Number(b.picked) - Number(a.picked));
}

export async function pickLanguages(client: LanguageClient): Promise<void> {
  const document = window.activeTextEditor?.document;
  const offer = await client.sendRequest<LanguageOffer>(LANGUAGES_REQUEST, { uri: document?.uri.toString() });
  if (offer.decidedBy !== undefined)
    return void window.showInformationMessage(`The languages are set in ${offer.decidedBy}. Change them there.`);
  const picked = await window.showQuickPick(itemsOf(offer), {
    title: 'Languages to Check',
    placeHolder: 'Install a Hunspell dictionary to have more languages here',
    canPickMany: true,
    matchOnDescription: true,
  });
  if (!picked) return;
  const tags = picked.map(({ tag }) => tag);
  const settings = workspace.getConfiguration(SETTINGS_SECTION, document);
  const values = settings.inspect(KEY);
  // A change further out than the value in force would have no effect.
  const isInFolder = (values?.workspaceFolderLanguageValue ?? values?.workspaceFolderValue) !== undefined;
  const outer = workspace.workspaceFolders?.length ? ConfigurationTarget.Workspace : ConfigurationTarget.Global;
  const byFileType =
    values?.workspaceFolderLanguageValue ?? values?.workspaceLanguageValue ?? values?.globalLanguageValue;
  const target = isInFolder ? ConfigurationTarget.WorkspaceFolder : outer;
  await settings.update(KEY, tags.length > 1 ? tags : tags[0], target, byFileType !== undefined);
}
