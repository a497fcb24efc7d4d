import { type Connection, type MessageType, ShowMessageNotification } from 'vscode-languageserver/node';

export function showMessage(connection: Connection, type: MessageType, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, { type, message: `Spellsense: ${message}` });
}
