import { phrasesIn } from '../common/word-table.ts';

/** Set phrases with a part that is no English word alone. */
export const BORROWED_PHRASES: ReadonlySet<string> = new Set(
  phrasesIn(`
  et al, et cetera, ad hoc, ad infinitum, ad nauseam, per se, per capita, per annum, per diem, de facto, de jure,
  a priori, a posteriori, vice versa, bona fide, en route, en masse, status quo, pro bono, pro rata, in situ,
  in vitro, in vivo, avant garde, deja vu, faux pas, laissez faire, modus operandi, alma mater, habeas corpus,
  au pair, au revoir, bon voyage, hors d'oeuvres, prima facie, quid pro, pro quo, criss cross, kung fu, tai chi,
  feng shui, sci fi, hi fi, wi fi`),
);
