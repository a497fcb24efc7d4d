/** Real code to train the classifiers on. None of it is in the training text, so it is as foreign as users' code. */
import { type Package, debian, npm } from '../packages.ts';
import { except } from '../patterns.ts';

export interface CodeSample extends Package {
  readonly languageId: string;
  readonly files: RegExp;
}

const sample = (languageId: string, source: Package, files: RegExp): CodeSample => ({ ...source, languageId, files });

export const CODE_SAMPLES: readonly CodeSample[] = [
  sample('c', debian('libstb-dev', '0.0~git20220908.8b5f1f3+ds-1', 'public domain or MIT, Sean Barrett'), /\.h$/),
  sample('cpp', debian('libabsl-dev', '20220623.1-1+deb12u2', 'Apache-2.0, The Abseil Authors'), /\.h$/),
  sample('go', debian('golang-mongodb-mongo-driver-dev', '1.8.4+ds1-3', 'Apache-2.0, MongoDB, Inc.'), /\.go$/),
  sample(
    'python',
    debian('python3-cinder', '2:21.3.1-1~deb12u1', 'Apache-2.0, OpenStack Foundation and contributors'),
    /\/volume\/drivers\/.*\.py$/,
  ),
  sample('javascript', npm('eslint', '10.16.0', 'MIT, OpenJS Foundation and other contributors'), /^\/lib\/.*\.js$/),
  sample(
    'typescript',
    npm('rxjs', '7.8.2', 'Apache-2.0, Google, Inc., Netflix, Inc., Microsoft Corp. and contributors'),
    /^\/src\/.*\.ts$/,
  ),
  sample(
    'java',
    debian('bazel-bootstrap-source', '4.2.3+ds-9', 'Apache-2.0, The Bazel Authors'),
    except(/\/src\/(?:tools|java_tools)\/.*\.java$/, /third_party/),
  ),
  sample('rust', debian('librust-tokio-dev', '1.24.2-1', 'MIT, Tokio contributors'), /\.rs$/),
  sample('ruby', debian('ruby-rack', '2.2.22-0+deb12u3', 'MIT, Leah Neukirchen'), /\.rb$/),
];
