export const DIALECTS = ['en-US', 'en-GB', 'en-CA', 'en-AU'] as const;
export type Dialect = (typeof DIALECTS)[number];

/** With no sign of the dialect, a tie goes to the American spelling, as the commoner. */
export const USUAL_DIALECT: Dialect = 'en-US';

/** The dialect of a text that has this many more British spellings than American ones. */
export function dialectOfLead(britishLead: number): Dialect | undefined {
  if (britishLead === 0) return undefined;
  return britishLead > 0 ? 'en-GB' : 'en-US';
}
