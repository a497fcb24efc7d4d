export type Report = (message: string) => void;

/** Prints each message after the seconds that have passed. */
export function progressReport(): Report {
  const started = Date.now();
  return (message) => {
    const seconds = Math.round((Date.now() - started) / 1000);
    console.log(`${String(seconds).padStart(5)} s    ${message}`);
  };
}
