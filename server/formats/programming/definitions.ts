/** Where languages without a parser define names. Each pattern matches up to a name, within one line. */
import { anyOf, anyWord, pattern } from '../../engine/common/patterns.ts';

const after = (keywords: string): RegExp => pattern`(?<![\w.])${anyWord(keywords)}\s+`;

/** They come before a name that is only used. */
const NOT_A_TYPE = anyWord(`
  return new await throw else case in is as using namespace goto yield out ref and or not when operator from select where
  by on equals into orderby import export part show hide extends implements with static const final emit revert do
`);
/** `List<int> counts = `, `void Open(`. */
const AFTER_TYPE = pattern`(?<![\w.])(?!${NOT_A_TYPE}\s)[A-Za-z_][\w.]{0,80}(?:<[\w\s.,<>?[\]]{1,120}>)?[?[\]]{0,6} +(?=\w+\s*(?:[(<{;,)]|=(?!=)|in |$))`;
/** In the brackets of a line that has one of `keywords`. */
const parameterAfter = (keywords: string): RegExp => pattern`[(,](?<=\b${anyWord(keywords)}\b[^)]{0,200}[(,])\s*`;

const SQL_OBJECT = anyWord('table view index function procedure trigger type sequence schema');
const SQL_TYPE = anyWord(String.raw`
  (?:tiny|small|big)?int(?:eger|\d)? (?:big)?serial n?(?:var)?char2? text bool(?:ean)? date(?:time)? time(?:stamp(?:tz)?)?
  numeric number decimal real float double uuid jsonb? blob bytea
`);

const GLOBAL = 'g';

export const DEFINITIONS = {
  csharp: anyOf({ type: after('class struct interface enum record'), AFTER_TYPE }, GLOBAL),
  dart: anyOf(
    { type: after('class mixin enum'), untyped: pattern`${after('final const')}(?=\w+ =)`, AFTER_TYPE },
    GLOBAL,
  ),
  kotlin: anyOf(
    {
      named: after('class interface object typealias val var'),
      function: /\bfun\s+(?:<[^>]{1,80}>\s*)?(?:[\w<>?, ]{1,80}\.)?/,
      parameter: /(?:^|[(,])\s*(?=\w+: [A-Z(])/,
    },
    GLOBAL,
  ),
  swift: anyOf(
    {
      named: pattern`(?<!import )${after('class struct enum protocol actor typealias func let var')}(?!(?:func|var|let) )`,
      case: /^\s*case (?=\w+(?:[(,]| =|$))/,
      parameter: pattern`${parameterAfter('func init')}(?:_ )?`,
    },
    GLOBAL,
  ),
  ruby: anyOf(
    {
      named: pattern`${after('def class module')}(?:self\.)?`,
      blockParameter: /(?:\bdo|\{) ?\|(?:\w+, )?/,
      variable: /^\s*(?=@{0,2}\w+ (?:\|\|)?= )/,
      parameter: pattern`${parameterAfter('def')}[*&]{0,2}`,
    },
    GLOBAL,
  ),
  lua: anyOf(
    {
      function: /\bfunction\s+(?:[\w.]{1,80}[.:])?/,
      local: /\blocal\s+(?!function\b|\w+ = require\b)/,
      parameter: parameterAfter('function'),
    },
    GLOBAL,
  ),
  r: anyOf({ variable: /^\s*(?=\w+\s*(?:<<?-|=\s*function))/, parameter: parameterAfter('function') }, GLOBAL),
  sql: anyOf(
    {
      object: pattern`\bcreate\s+(?:\w+\s+){0,3}?${SQL_OBJECT}\s+(?:if not exists\s+)?(?:\w+\.)?`,
      column: pattern`(?:^|[(,]|\badd(?: column)?\s)\s*(?=\w+\s+${SQL_TYPE}\b)`,
    },
    `${GLOBAL}i`,
  ),
  protobuf: anyOf(
    { named: after('message enum service rpc oneof'), field: /(?<![\w.(])(?=\w+\s*=\s*\d+\s*[;[])/ },
    GLOBAL,
  ),
};
