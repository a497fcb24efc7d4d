/** Patterns for the files of one kind, less those that hold no prose. */
import { except } from '../patterns.ts';

const SOURCE_LISTING = /\/(?:_modules|src|src-html)\/|[_-]source\.html/;
const INDEX = /\/(?:genindex|py-modindex|doc-index|index-all|allclasses|theindex|search|class-use\/)/;
const LEGAL_PAGE = /\/(?:[Ll]icen[sc]e|LICENSE|copyright|credits|authors)[^/]*$/;

export const PAGES = except(/\.html$/, SOURCE_LISTING, INDEX, LEGAL_PAGE);
export const MARKDOWN = except(/\.mdx?(?:\.gz)?$/, LEGAL_PAGE, /CHANGELOG/);
export const MAN_PAGES = /\/man\/man\w\/.*\.gz$/;
export const PERL = /\.(?:pod|pm)$/;
export const PYTHON = /\.py$/;
export const HEADERS = /\.(?:h|hpp|ipp)$/;
export const GO = except(/\.go$/, /\/(?:vendor|testdata)\//);
