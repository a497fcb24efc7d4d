import { debian } from '../sources/packages.ts';

/** Unlike the npm package that the model reads, it has the counts of senses and the lists of irregular forms. */
export const WORDNET = debian('wordnet-base', '1:3.0-37', 'WordNet 3.0 licence, Princeton University');
