import { window } from 'vscode';
import type { LanguageClient, TextEdit } from 'vscode-languageclient/node';
import { SYNONYMS_REQUEST, type SynonymList } from '../shared/protocol.ts';

const inform = (message: string): void => void window.showInformationMessage(message);

/** Lists synonyms for the word at the cursor, and puts the chosen one in its place. */
export async function chooseSynonym(client: LanguageClient): Promise<void> {
  const editor = window.activeTextEditor;
  if (!editor) return;
  const { document, selection } = editor;
  const { version } = document;
  const params = {
    textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
    range: client.code2ProtocolConverter.asRange(selection),
  };
  // On a failure the server has already told the user why.
  const list = await client.sendRequest<SynonymList<TextEdit> | null>(SYNONYMS_REQUEST, params).catch(() => undefined);
  if (list === undefined) return;
  if (list === null) return inform('Put the cursor on a word of English text that Spellsense checks.');
  if (list.synonyms.length === 0) return inform(`No synonyms were found for “${list.word}”.`);
  const items = list.synonyms.map(({ text, partOfSpeech, edits }) => ({
    label: text,
    description: partOfSpeech,
    edits,
  }));
  const chosen = await window.showQuickPick(items, { placeHolder: `Synonyms for “${list.word}”` });
  if (!chosen) return;
  if (document.version !== version) return inform(`“${list.word}” was not replaced, because the text has changed.`);
  await editor.edit((builder) => {
    for (const { range, newText } of chosen.edits)
      builder.replace(client.protocol2CodeConverter.asRange(range), newText);
  });
}
