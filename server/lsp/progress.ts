import {
  type Connection,
  type ProgressToken,
  WorkDoneProgress,
  type WorkDoneProgressBegin,
  type WorkDoneProgressEnd,
  type WorkDoneProgressReport,
} from 'vscode-languageserver/node';

/** Tells a client how far a check of the workspace has come, if it gave a token for that. */
export class Progress {
  constructor(
    private readonly connection: Connection,
    private readonly token: ProgressToken | undefined,
  ) {
    this.send({ kind: 'begin', title: 'Checking spelling', percentage: 0 });
  }

  readonly report = (done: number, total: number): void => {
    const percentage = Math.floor((100 * done) / total);
    const isNews = percentage > Math.floor((100 * (done - 1)) / total);
    if (isNews) this.send({ kind: 'report', percentage, message: `${done} of ${total} files` });
  };

  end(): void {
    this.send({ kind: 'end' });
  }

  private send(step: WorkDoneProgressBegin | WorkDoneProgressReport | WorkDoneProgressEnd): void {
    if (this.token !== undefined) void this.connection.sendProgress(WorkDoneProgress.type, this.token, step);
  }
}
