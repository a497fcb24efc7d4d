/** A failure whose message is written for the user, and names its cause. */
export class UserError extends Error {}

/** Tells the user of something that was skipped or is wrong, while the rest goes on. */
export type Warn = (message: string) => void;
