/** Common in messages about a command line, and rare in the command line itself. Space-separated. */
export const MESSAGE_STOP_WORDS =
  'the is are be to with without not cannot use must requires option flag argument for of';
