/** A wait that can be cut short. */
export class Wait {
  over = Promise.resolve();
  private finish: (() => void) | undefined;
  private timer: NodeJS.Timeout | undefined;

  start(milliseconds: number): void {
    this.end();
    this.over = new Promise((resolve) => (this.finish = resolve));
    this.timer = setTimeout(() => this.end(), milliseconds);
  }

  end(): void {
    clearTimeout(this.timer);
    this.finish?.();
  }
}
