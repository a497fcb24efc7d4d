/** Starts servers for the protocol's tests, and reads their answers. */
import { Client } from '../support/lsp-client.ts';

const clients = [];

export function tracked(client) {
  clients.push(client);
  return client;
}

export const start = async (options = undefined) => tracked(await Client.start(options));
export const stopAll = () => clients.splice(0).forEach((client) => client.stop());

export const words = (diagnostics) => diagnostics.map(({ message }) => /“(.*?)”/.exec(message)[1]);
export const isEmpty = (diagnostics) => diagnostics.length === 0;
export const titles = (actions) => actions.map(({ title }) => title);
export const editsOf = ({ edit }) => Object.values(edit.changes)[0];
export const newTexts = (action) => editsOf(action).map(({ newText }) => newText);
export const sent = (client, wanted) => client.received.filter(({ method }) => method === wanted);

export const addWord = (client, word, scope, name = 'a.txt') =>
  client.request('workspace/executeCommand', {
    command: 'spellsense.addWord',
    arguments: [{ word, scope, uri: client.uri(name) }],
  });
