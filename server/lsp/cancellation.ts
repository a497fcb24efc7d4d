import { type CancellationToken, LSPErrorCodes, ResponseError } from 'vscode-languageserver/node';

/** Answers as soon as the client cancels, though the work may be shared and go on. */
export function unlessCancelled<Result>(token: CancellationToken, work: () => Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.'));
    if (token.isCancellationRequested) return cancel();
    const listener = token.onCancellationRequested(cancel);
    void work()
      .then(resolve, reject)
      .finally(() => listener.dispose());
  });
}
