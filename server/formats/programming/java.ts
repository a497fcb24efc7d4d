import { parser } from '@lezer/java';
import { wordSet } from '../../engine/common/patterns.ts';
import type { Format } from '../format.ts';
import { codeFormat, textOf } from '../tree/code-format.ts';
import { cLikeFallback } from './c-like-fallback.ts';

export const format: Format = codeFormat({
  parser,
  fallback: cLikeFallback,
  containers: wordSet(
    'Block ClassBody InterfaceBody ConstructorBody SwitchBlock ArrayInitializer EnumBody EnumBodyDeclarations',
  ),
  blocks: wordSet('Block'),
  names: wordSet('Definition Identifier TypeName Label'),
  definitions: {
    Definition: true,
    'ConstructorDeclaration/Definition': false,
    'MethodDeclaration/Definition': (name, text) =>
      !textOf(name.parent?.getChild('Modifiers'), text).includes('@Override'),
  },
  strings: wordSet('StringLiteral TextBlock'),
  stringSyntax: {},
  wordlessParents: wordSet('SwitchLabel'),
  namingParents: wordSet('ElementValueArrayInitializer'),
});
