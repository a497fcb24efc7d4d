import type { Connection, PublishDiagnosticsParams } from 'vscode-languageserver/node';

/** Sends diagnostics. While the client is not reading, only each file's newest wait for it. */
export class Publisher {
  /** By the URIs whose diagnostics are being written: what is to follow, if anything. */
  private readonly next = new Map<string, PublishDiagnosticsParams | undefined>();

  constructor(private readonly connection: Pick<Connection, 'sendDiagnostics'>) {}

  publish(params: PublishDiagnosticsParams): void {
    if (this.next.has(params.uri)) this.next.set(params.uri, params);
    else void this.sendAll(params);
  }

  private async sendAll(first: PublishDiagnosticsParams): Promise<void> {
    const { uri } = first;
    try {
      for (let params: typeof first | undefined = first; params; params = this.next.get(uri)) {
        this.next.set(uri, undefined);
        await this.connection.sendDiagnostics(params);
      }
    } catch {
      // The connection has closed, and the server is about to end.
    } finally {
      this.next.delete(uri);
    }
  }
}
