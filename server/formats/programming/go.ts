import { parser } from '@lezer/go';
import { wordSet } from '../../engine/common/patterns.ts';
import type { Format } from '../format.ts';
import { codeFormat } from '../tree/code-format.ts';
import { cLikeFallback } from './c-like-fallback.ts';

export const format: Format = codeFormat({
  parser,
  fallback: cLikeFallback,
  containers: wordSet('Block SwitchBlock SpecList LiteralValue StructBody'),
  blocks: wordSet('Block'),
  names: wordSet('DefName VariableName FieldName TypeName LabelName'),
  definitions: {
    DefName: true,
    'ImportSpec/DefName': false,
    // Every file of a package repeats its name, which is its folder's.
    'PackageClause/DefName': false,
    'FieldDecl/FieldName': true,
    'MethodDecl/FieldName': true,
    'MethodElem/FieldName': true,
  },
  strings: wordSet('String'),
  stringSyntax: { raw: /`/ },
  wordlessParents: wordSet('ImportSpec FieldDecl Case'),
  namingParents: wordSet('Key'),
});
