/** Comments in source code. */
import { debian, npm } from '../packages.ts';
import { except } from '../patterns.ts';
import { erlangComments, hashComments, lispComments, slashComments } from '../readers/comments.ts';
import { GO, HEADERS, PYTHON } from './file-kinds.ts';
import { type TextSource, sourcesOf } from './text-source.ts';

const comments = sourcesOf('comments');

export const COMMENT_TEXTS: readonly TextSource[] = [
  comments(debian('golang-1.19-src', '1.19.8-2', 'BSD-3-Clause, The Go Authors'), GO, slashComments),
  comments(
    debian('golang-google-genproto-dev', '0.0~git20200413.b5235f6-3', 'Apache-2.0, Google Inc.'),
    GO,
    slashComments,
  ),
  comments(debian('libboost1.81-dev', '1.81.0-5+deb12u1', 'BSL-1.0, Boost contributors'), HEADERS, slashComments),
  comments(
    debian('llvm-19-dev', '1:19.1.7-3~deb12u1', 'Apache-2.0 with LLVM exceptions, LLVM contributors'),
    HEADERS,
    slashComments,
  ),
  comments(
    debian('libclang-19-dev', '1:19.1.7-3~deb12u1', 'Apache-2.0 with LLVM exceptions, LLVM contributors'),
    HEADERS,
    slashComments,
  ),
  comments(
    debian('bazel-bootstrap-source', '4.2.3+ds-9', 'Apache-2.0, The Bazel Authors'),
    except(/\.java$/, /third_party/, /\/src\/(?:tools|java_tools)\//),
    slashComments,
  ),
  comments(debian('erlang-src', '1:25.2.3+dfsg-1+deb12u4', 'Apache-2.0, Ericsson AB'), /\.erl$/, erlangComments),
  comments(
    debian('libruby3.1', '3.1.7+really3.1.2-0+deb12u1', 'BSD-2-Clause, Yukihiro Matsumoto and others'),
    /\.rbs?$/,
    hashComments,
  ),
  comments(
    debian('python3-nova', '2:26.2.2-1~deb12u5', 'Apache-2.0, OpenStack Foundation and contributors'),
    PYTHON,
    hashComments,
  ),
  comments(debian('python3-sympy', '1.11.1-1', 'BSD-3-Clause, SymPy Development Team'), PYTHON, hashComments),
  comments(debian('python3-twisted', '22.4.0-4+deb12u1', 'MIT, Twisted Matrix Laboratories'), PYTHON, hashComments),
  comments(
    debian('python3-matplotlib', '3.6.3-1+b1', 'Matplotlib licence (PSF-like), the Matplotlib Development Team'),
    PYTHON,
    hashComments,
  ),
  comments(npm('@types/office-js', '1.0.612', 'MIT, Microsoft Corporation'), /\.d\.ts$/, slashComments),
  comments(npm('stripe', '23.2.0', 'MIT, Stripe, Inc. and Ask Bjørn Hansen'), /^\/esm\/.*\.d\.ts$/, slashComments),
  comments(
    npm('ember-source', '7.4.0', 'MIT, Yehuda Katz, Tom Dale and Ember.js contributors'),
    /^\/dist\/(?:dev|packages)\/.*\.js$/,
    slashComments,
  ),
  comments(
    debian('acl2-source', '8.5dfsg-5', 'BSD-3-Clause, Regents of the University of Texas'),
    except(/\.lisp$/, /\/doc\.lisp/),
    lispComments,
  ),
  comments(
    debian('python3-torch', '1.13.1+dfsg-4', 'BSD-3-Clause, Facebook, Inc. and other PyTorch contributors'),
    PYTHON,
    hashComments,
  ),
  comments(debian('python3-numpy', '1:1.24.2-1+deb12u1', 'BSD-3-Clause, NumPy developers'), PYTHON, hashComments),
  comments(
    debian('libace-dev', '7.0.8+dfsg-2', 'DOC licence, Douglas C. Schmidt and his research group'),
    HEADERS,
    slashComments,
  ),
  comments(
    debian(
      'libvtk9-dev',
      '9.1.0+really9.1.0+dfsg2-5+deb12u1',
      'BSD-3-Clause, Ken Martin, Will Schroeder, Bill Lorensen and Kitware, Inc.',
    ),
    /\/vtk-9\.\d\/vtk\w+\.h$/,
    slashComments,
  ),
  comments(npm('babylonjs', '9.31.0', 'Apache-2.0, the Babylon.js team'), /^\/babylon\.d\.ts$/, slashComments),
  comments(npm('electron', '45.6.2', 'MIT, Electron contributors'), /\.d\.ts$/, slashComments),
  comments(
    npm('@types/chrome', '0.3.7', 'MIT, Microsoft Corporation and DefinitelyTyped contributors'),
    /\.d\.ts$/,
    slashComments,
  ),
  comments(npm('openai', '7.60.0', 'Apache-2.0, OpenAI'), /\.d\.ts$/, slashComments),
  comments(npm('playwright-core', '1.65.2', 'Apache-2.0, Microsoft Corporation'), /\.d\.ts$/, slashComments),
  comments(
    debian('libmlir-19-dev', '1:19.1.7-3~deb12u1', 'Apache-2.0 with LLVM exceptions, LLVM contributors'),
    /\.h$/,
    slashComments,
  ),
  comments(debian('libicu-dev', '72.1-3+deb12u1', 'Unicode licence, Unicode, Inc. and others'), HEADERS, slashComments),
  comments(debian('sbcl-source', '2:2.2.9-1', 'public domain and BSD, SBCL contributors'), /\.lisp$/, lispComments),
  comments(debian('cmucl-source', '21d-2.1', 'public domain (Carnegie Mellon University)'), /\.lisp$/, lispComments),
  comments(
    debian('libpoco-dev', '1.11.0-3+deb12u1', 'BSL-1.0, Applied Informatics and contributors'),
    HEADERS,
    slashComments,
  ),
  comments(
    debian('libpcl-dev', '1.13.0+dfsg-3', 'BSD-3-Clause, Willow Garage, Inc. and Open Perception, Inc.'),
    HEADERS,
    slashComments,
  ),
  comments(
    debian('libpython3.11-testsuite', '3.11.2-6+deb12u9', 'PSF licence, Python Software Foundation'),
    PYTHON,
    hashComments,
  ),
  comments(
    debian('libpython3.11-stdlib', '3.11.2-6+deb12u9', 'PSF licence, Python Software Foundation'),
    PYTHON,
    hashComments,
  ),
  comments(debian('puppet-agent', '7.23.0-1+deb12u1', 'Apache-2.0, Puppet, Inc.'), /\.rb$/, hashComments),
  comments(
    debian('golang-github-docker-docker-dev', '20.10.24+dfsg1-1+deb12u1', 'Apache-2.0, Docker, Inc.'),
    GO,
    slashComments,
  ),
  comments(debian('golang-gvisor-gvisor-dev', '0.0~20221219.0-2', 'Apache-2.0, The gVisor Authors'), GO, slashComments),
  comments(
    debian(
      'postgresql-server-dev-15',
      '15.20-0+deb12u1',
      'PostgreSQL licence, The PostgreSQL Global Development Group',
    ),
    HEADERS,
    slashComments,
    { heldOut: 1 },
  ),
  comments(
    debian(
      'acl2-books-source',
      '8.5dfsg-5',
      'BSD-3-Clause and MIT, Kestrel Institute, Centaur Technology and other authors of the ACL2 books',
    ),
    except(/\/books\/.*\.lisp$/, /\/(?:earley|2000|emacs|quicklisp|doc)\//),
    lispComments,
    { mostWords: 3_900_000 },
  ),
  comments(npm('mongodb', '7.8.0', 'Apache-2.0, MongoDB, Inc.'), /^\/src\/.*\.ts$/, slashComments),
  comments(debian('python3-scipy', '1.10.1-2', 'BSD-3-Clause, SciPy developers'), PYTHON, hashComments),
  comments(debian('python3-astropy', '5.2.1-2+deb12u1', 'BSD-3-Clause, Astropy developers'), PYTHON, hashComments),
  comments(debian('python3-pandas', '1.5.3+dfsg-2', 'BSD-3-Clause, pandas contributors'), PYTHON, hashComments),
  comments(debian('python3-sklearn', '1.2.1+dfsg-1', 'BSD-3-Clause, scikit-learn developers'), PYTHON, hashComments),
  comments(
    debian('python3-neutron', '2:21.0.0-7+deb12u1', 'Apache-2.0, OpenStack Foundation and contributors'),
    PYTHON,
    hashComments,
  ),
  comments(
    debian('python3-django', '3:3.2.25-0+deb12u8', 'BSD-3-Clause, Django Software Foundation'),
    PYTHON,
    hashComments,
  ),
  comments(debian('python3-sqlalchemy', '1.4.46+ds1-1', 'MIT, the SQLAlchemy authors'), PYTHON, hashComments),
  comments(debian('python3-mypy', '1.0.1-1', 'MIT, Jukka Lehtosalo and contributors'), PYTHON, hashComments),
  comments(debian('libtrilinos-tpetra-dev', '13.2.0-4', 'BSD-3-Clause, Sandia Corporation'), HEADERS, slashComments),
  comments(debian('libtrilinos-teuchos-dev', '13.2.0-4', 'BSD-3-Clause, Sandia Corporation'), HEADERS, slashComments),
  comments(debian('libtrilinos-belos-dev', '13.2.0-4', 'BSD-3-Clause, Sandia Corporation'), HEADERS, slashComments),
  comments(
    debian('libnode-dev', '18.20.4+dfsg-1~deb12u3', 'MIT and BSD-3-Clause, Node.js contributors and the V8 authors'),
    except(HEADERS, /openssl|node_root_certs/),
    slashComments,
  ),
  comments(
    debian('libxerces-c-dev', '3.2.4+debian-1', 'Apache-2.0, The Apache Software Foundation'),
    HEADERS,
    slashComments,
  ),
  comments(
    debian('libtorch-dev', '1.13.1+dfsg-4', 'BSD-3-Clause, Facebook, Inc. and other PyTorch contributors'),
    except(HEADERS, /\/(?:FunctionTraits|Array|either|reverse_iterator)\.h/, /\/ops\/|valgrind/),
    slashComments,
  ),
  comments(
    debian('golang-github-containerd-containerd-dev', '1.6.20~ds1-1+deb12u3', 'Apache-2.0, The containerd Authors'),
    GO,
    slashComments,
  ),
  comments(debian('golang-google-grpc-dev', '1.33.3-2', 'Apache-2.0, gRPC authors'), GO, slashComments),
  comments(debian('golang-google-cloud-dev', '0.56.0-3', 'Apache-2.0, Google Inc.'), GO, slashComments),
  comments(npm('@octokit/openapi-types', '29.0.1', 'MIT, GitHub, Inc.'), /\.d\.ts$/, slashComments),
  comments(npm('ol', '10.11.0', 'BSD-2-Clause, OpenLayers contributors'), /\.d\.ts$/, slashComments),
  comments(npm('effect', '4.1.5', 'MIT, Effectful Technologies Inc.'), /^\/src\/.*\.ts$/, slashComments),
  comments(npm('phaser', '4.2.1', 'MIT, Richard Davey and Phaser Studio Inc.'), /^\/src\/.*\.js$/, slashComments),
  comments(npm('three', '0.187.0', 'MIT, three.js authors'), /^\/src\/.*\.js$/, slashComments),
  comments(npm('pixi.js', '8.23.0', 'MIT, Mathew Groves and Chad Engler'), /\.d\.ts$/, slashComments),
  comments(npm('playcanvas', '2.23.3', 'MIT, PlayCanvas Ltd.'), /\/playcanvas\.d\.ts$/, slashComments),
  comments(
    npm('react-native', '0.88.1', 'MIT, Meta Platforms, Inc. and affiliates'),
    /\.(?:js|h|cpp|kt|java|mm)$/,
    slashComments,
  ),
  comments(
    npm('monaco-editor', '0.58.0', 'MIT, Microsoft Corporation'),
    /^\/esm\/vs\/(?:base|editor|platform)\/.*\.js$/,
    slashComments,
  ),
  comments(debian('golang-golang-x-tools-dev', '1:0.5.0+ds-1', 'BSD-3-Clause, The Go Authors'), GO, slashComments, {
    heldOut: 1,
  }),
  comments(npm('@angular/core', '22.3.0', 'MIT, Google LLC'), /\/fesm2022\/.*\.mjs$|\.d\.ts$/, slashComments, {
    heldOut: 1,
  }),
  comments(npm('@types/vscode', '1.146.0', 'MIT, Microsoft Corporation'), /\.d\.ts$/, slashComments, { heldOut: 1 }),
  comments(
    npm('@types/winrt-uwp', '0.0.29', 'MIT, Microsoft Corporation and DefinitelyTyped contributors'),
    /\.d\.ts$/,
    slashComments,
  ),
  comments(
    npm('@types/google-apps-script', '2.0.13', 'MIT, Microsoft Corporation and DefinitelyTyped contributors'),
    /\.d\.ts$/,
    slashComments,
  ),
  comments(
    npm('@types/titanium', '9.0.1', 'MIT, Microsoft Corporation and DefinitelyTyped contributors'),
    /\.d\.ts$/,
    slashComments,
  ),
  comments(
    npm('@types/google.maps', '3.66.9', 'MIT, Microsoft Corporation and DefinitelyTyped contributors'),
    /\.d\.ts$/,
    slashComments,
  ),
  comments(
    npm('@types/dojo', '1.9.49', 'MIT, Microsoft Corporation and DefinitelyTyped contributors'),
    /\.d\.ts$/,
    slashComments,
  ),
  comments(
    npm('@cesium/engine', '26.3.0', 'Apache-2.0, CesiumJS contributors'),
    /^\/Source\/(?!ThirdParty|Shaders).*\.js$/,
    slashComments,
  ),
  comments(debian('libtrilinos-ifpack2-dev', '13.2.0-4', 'BSD-3-Clause, Sandia Corporation'), HEADERS, slashComments),
  comments(debian('libtrilinos-epetra-dev', '13.2.0-4', 'BSD-3-Clause, Sandia Corporation'), HEADERS, slashComments),
  comments(debian('libtrilinos-intrepid2-dev', '13.2.0-4', 'BSD-3-Clause, Sandia Corporation'), HEADERS, slashComments),
  comments(debian('libtrilinos-thyra-dev', '13.2.0-4', 'BSD-3-Clause, Sandia Corporation'), HEADERS, slashComments),
  comments(debian('libtrilinos-muelu-dev', '13.2.0-4', 'BSD-3-Clause, Sandia Corporation'), HEADERS, slashComments),
  comments(debian('libtrilinos-anasazi-dev', '13.2.0-4', 'BSD-3-Clause, Sandia Corporation'), HEADERS, slashComments),
  comments(debian('libtrilinos-zoltan2-dev', '13.2.0-4', 'BSD-3-Clause, Sandia Corporation'), HEADERS, slashComments),
  comments(debian('libtrilinos-rol-dev', '13.2.0-4', 'BSD-3-Clause, Sandia Corporation'), HEADERS, slashComments),
  comments(debian('libdcmtk-dev', '3.6.7-9~deb12u4', 'BSD-3-Clause, OFFIS e.V.'), HEADERS, slashComments),
];
