// Tells the lines of a comment that people wrote as language from those meant for tools or copied from code.
import { anyOf, anyWord, pattern } from '../../engine/common/patterns.ts';
import { inPlainLetters } from './letters.ts';

const LINTER = anyWord(`
  eslint tslint stylelint jshint jslint prettier biome deno dprint oxlint markdownlint clang-format ktlint
`);
const SUPPRESSION = anyWord(String.raw`
  noqa nosec nolint NOLINT\w* NOSONAR noinspection NOPMD LCOV_\w+ SPDX-[\w-]+ fallthrough(?!\s\w) FALLTHRU ARGSUSED
`);
const SETTING = anyWord(`
  type pylint pyright mypy flake8 ruff isort fmt pragma yapf rubocop swiftlint luacheck phpcs lint vim? ex CHECKSTYLE
  syntax frozen_string_literal (?:en)?coding yaml-language-server renovate
`);

const PRAGMA_KINDS = anyOf({
  linterSwitch: pattern`${LINTER}(?:-[a-z]|:| (?:on|off)\b| [\w@/-]+:)`, // eslint-disable, clang-format off
  coverage: /(?:istanbul|[cv]8) ignore/, // c8 ignore next
  compilerTag: /@ts-|@(?:flow|jsx\w*|generated|formatter|noinspection)\b/, // @flow
  bundlerHint: /[#@]__[A-Z_]+__|webpack[A-Z]/, // #__PURE__, webpackChunkName
  sourceMap: /[#@] ?source(?:Mapping)?URL/, // # sourceURL=a.js
  suppression: pattern`${SUPPRESSION}\b`, // noqa
  setting: pattern`${SETTING}[:=]`, // pylint: disable
  toolCommand: /(?:shellcheck|hadolint|yamllint|ReSharper|cppcheck-suppress) [a-z]+\b|IWYU pragma/, // yamllint disable
  goDirective: /go:[a-z]|\+build |\+[\w-]+:\w/, // go:embed, +kubebuilder:object
  emacsModeLine: /-\*-/, // -*- mode: c -*-
  tripleSlash: /<(?:reference|amd-module) /, // <reference path="a.ts" />
  goBinding: /#cgo |sys(?:nb)?\s+\w+\(/, // sys Getpid()
  namespaceEnd: /(?:[eE]nd (?:of )?)?(?:anonymous )?namespace [\w:]+$/, // end namespace std
  powerShellRequires: /[Rr]equires -[A-Z]/, // Requires -Version 7
  dockerDirective: /(?:check|escape)=/, // check=skip=all
  sqlTool: /name: \w+ :[a-z]+$|\+(?:goose|migrate) |migrate:(?:up|down)/, // name: GetUser :one, +goose Up
  inspection: /noinspection /, // noinspection SqlResolve
  rubyTool: /typed: [a-z]+$|:nodoc:/, // typed: strict
  injectedLanguage: /language=\w+$/, // language=SQL
  globals: /globals? [\w$]+(?:[,:]|$)/, // global window, document
  region: /#?(?:end)?region$/, // #endregion
  copyright: /(?:\([cC]\) )?Copyright:? (?:\([cC]\)|©|\d|.{1,80}\b(?:19|20)\d\d\b)/, // Copyright Acme 2020
  credit: /(?:Authors?|Maintainer|Signed-off-by):|(?:Written|Contributed) by [A-Z]/, // Author: Ada
  shebang: /!\s?\//, // !/bin/sh
});
const PRAGMA = pattern`^${PRAGMA_KINDS}`;

/** Shapes that sentences do not have. */
const CODE_SHAPE = anyOf({
  closers: /^[})\]]+[;,)]*$|^\} /, // });
  opensBlock: /[^\s@]\s?\{$/, // else {
  assignment: /^[\w$.*[\]>-]+(?:, [\w$.]+)* ?(?:[-+*/|&:]?=|<-) ?[^\s=]+(?: \S+){0,2}$/, // a, b := c + 1
  call: /^(?:(?:await|return|new|defer|go) )?[\w$.:>!-]+\(.*[(),;]$(?<! \w+ \w+ \w+\)?[,;)])/, // await run(a);
  variable: /^(?:const|let|var|val|auto) (?:mut )?[\w$]+ ?[=:;]/, // let mut a =
  function: /^(?:def|fn|func|function) [\w$]+ ?[(<]/, // def run(
  type: /^class \w+(?:\(.*\))?:$|^typedef (?:typename|struct)|^template ?</, // class Shop(Base):
  preprocessor: /^#\s?(?:include|define|ifn?def|endif|pragma|undef)\b/, // #include
  import: /^from [\w.]+ import |^import (?:[\w.]+;?$|[{*"']|\w+ from )/, // from os import path
  bracketedCondition: /^(?:if|for|while|switch|catch) ?\(.*\)$/, // if (done)
  pythonCondition: /^(?:if|elif|for|while|with) .*(?:[=<>]|\w[([.]\w).*:$/, // if a > b:
  shellPrompt: /^\$ \w/, // $ make
  tagWithAttribute: /^<\/?\w[^<>]*=["'][^<>]*>$/, // <a href="b">
});
const OPERATORS = /[=(){}[\]<>&|*_]|\w\.\w/;
const QUOTED = /"[^"]*"|'[^']*'/g;
/** `Returns the first item`, but not `return a or b.c`. */
const FOUR_WORDS = /(?:^| )[A-Za-z][a-z']*,? [a-z']+,? [a-z']+,? [a-z']+\b(?![(_.]\w)/;

/** What code has and a wrapped sentence seldom does. */
const CODE_SIGN = /[={}<>|\\$]|\w[([]|\s--?\w|\S {3}/;
const TWO_WORDS = /(?:^|[ (])[A-Za-z][a-z]*,? [a-z]{2,}\b(?![(_.]\w)/;
/** A comment in a line of code, up to its text. */
const INNER_COMMENT = /(?:^|\s)(?:\/\/|#) +(?=[A-Za-zÀ-ԯ])/;

/** Only this much of a line is tested, which bounds the patterns above. */
export const TESTED_LENGTH = 200;

export function isPragma(line: string): boolean {
  return PRAGMA.test(line);
}

export function readsLikeSentence(line: string): boolean {
  return FOUR_WORDS.test(inPlainLetters(line.slice(0, TESTED_LENGTH)));
}

/** Whether a line could be a part of a sentence, however short. */
export function readsLikePhrase(line: string): boolean {
  const plain = inPlainLetters(line);
  return TWO_WORDS.test(plain) && !CODE_SIGN.test(plain);
}

/** The sentence that a line of code has as its own comment, or ''. */
export function innerCommentOf(line: string): string {
  const marker = INNER_COMMENT.exec(line);
  const comment = marker ? line.slice(marker.index + marker[0].length) : '';
  return readsLikeSentence(comment) && !looksLikeCode(comment) && !isPragma(comment) ? comment : '';
}

export function looksLikeCode(line: string): boolean {
  if (line.length > TESTED_LENGTH) return !readsLikeSentence(line);
  if (CODE_SHAPE.test(line)) return true;
  return line.endsWith(';') && OPERATORS.test(line) && !readsLikeSentence(line.replace(QUOTED, ''));
}
