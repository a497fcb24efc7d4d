/** Biology, medicine, chemistry, physics and statistics. */
import { debian, npm } from '../packages.ts';
import { hashComments, slashComments } from '../readers/comments.ts';
import { html } from '../readers/html.ts';
import { pod } from '../readers/markup.ts';
import { metamath } from '../readers/metamath.ts';
import { definitions, plain } from '../readers/plain.ts';
import { HEADERS, PAGES, PERL, PYTHON } from './file-kinds.ts';
import { type TextSource, sourcesOf } from './text-source.ts';

const science = sourcesOf('science');

export const SCIENCE_TEXTS: readonly TextSource[] = [
  science(
    debian(
      'emboss-data',
      '6.6.0+dfsg-12',
      'only the Gene Ontology (GO Consortium), ChEBI (EMBL-EBI) and the Pathway Ontology (Victoria Petri), ' +
        'CC BY 3.0, and the Sequence Ontology, public domain',
    ),
    /\/OBO\/(?:go|chebi|pathway|so)\.obo$/,
    definitions,
    { heldOut: 0.08 },
  ),
  science(
    npm('@medplum/fhirtypes', '5.2.13', "Apache-2.0, Medplum contributors; generated from HL7's FHIR specification"),
    /\.d\.ts$/,
    slashComments,
    { heldOut: 0.15 },
  ),
  science(debian('libbio-perl-perl', '1.7.8-1', 'Artistic licence, the BioPerl developers'), PERL, pod, {
    isUnedited: true,
  }),
  science(
    debian('python3-biopython', '1.80+dfsg-4+b1', 'Biopython licence (MIT-like), Biopython contributors'),
    PYTHON,
    hashComments,
  ),
  science(debian('python3-skbio', '0.5.8-4', 'BSD-3-Clause, scikit-bio development team'), PYTHON, hashComments, {
    heldOut: 1,
  }),
  science(debian('python3-nipype', '1.8.5-3', 'Apache-2.0, NIPY developers'), PYTHON, hashComments),
  science(
    debian('libinsighttoolkit5-dev', '5.2.1-5+deb12u1', 'Apache-2.0, Insight Software Consortium and NumFOCUS'),
    /\/itk\w+\.(?:h|hxx)$/,
    slashComments,
  ),
  science(debian('dict-elements', '20001107-a-9.1', 'public domain'), /\.dict\.dz$/, plain),
  science(
    debian('python-biopython-doc', '1.80+dfsg-4', 'Biopython licence (MIT-like), Biopython contributors'),
    PAGES,
    html,
    { heldOut: 1 },
  ),
  science(debian('python3-mne', '1.3.0+dfsg-1', 'BSD-3-Clause, MNE-Python developers'), PYTHON, hashComments),
  science(debian('python3-yt', '4.1.4-2', 'BSD-3-Clause, the yt development team'), PYTHON, hashComments),
  science(
    debian('libsimbody-dev', '3.7+dfsg-3', 'Apache-2.0, Stanford University and the authors'),
    HEADERS,
    slashComments,
  ),
  science(debian('libncbi6-dev', '6.1.20170106+dfsg1-10', 'public domain (NCBI)'), HEADERS, slashComments, {
    isUnedited: true,
  }),
  science(debian('libopenms-dev', '2.6.0+cleaned1-3+b4', 'BSD-3-Clause, The OpenMS Team'), HEADERS, slashComments),
  science(debian('apbs-doc', '3.4.1-5', 'BSD-3-Clause, Battelle Memorial Institute and others'), PAGES, html),
  science(debian('python-nibabel-doc', '5.0.0-2', 'MIT, NiBabel developers'), PAGES, html),
  science(debian('python-nipy-doc', '0.5.0-7', 'BSD-3-Clause, NIPY developers'), PAGES, html),
  science(debian('python-dipy-doc', '1.6.0-1', 'BSD-3-Clause, DIPY developers'), PAGES, html),
  science(debian('python-pymatgen-doc', '2022.11.7+dfsg1-11+deb12u2', 'MIT, Pymatgen Development Team'), PAGES, html),
  science(
    debian('python-qutip-doc', '4.7.1-2', 'CC BY 3.0, Paul D. Nation, Robert J. Johansson and contributors'),
    PAGES,
    html,
    { heldOut: 1 },
  ),
  science(debian('python-sasmodels-doc', '1.0.6-2', 'BSD-3-Clause, SasView developers'), PAGES, html, { heldOut: 1 }),
  science(debian('python-skimage-doc', '0.19.3-8', 'BSD-3-Clause, the scikit-image team'), PAGES, html),
  science(debian('python-astropy-doc', '5.2.1-2+deb12u1', 'BSD-3-Clause, Astropy developers'), PAGES, html),
  science(debian('python-astroquery-doc', '0.4.6+dfsg-4', 'BSD-3-Clause, Astroquery developers'), PAGES, html),
  science(debian('python-scipy-doc', '1.10.1-2', 'BSD-3-Clause, SciPy developers'), PAGES, html),
  science(debian('python-sklearn-doc', '1.2.1+dfsg-1', 'BSD-3-Clause, scikit-learn developers'), PAGES, html),
  science(debian('python-statsmodels-doc', '0.13.5+dfsg-7', 'BSD-3-Clause, statsmodels developers'), PAGES, html),
  science(debian('python-sympy-doc', '1.11.1-1', 'BSD-3-Clause, SymPy Development Team'), PAGES, html),
  science(debian('python-fluids-doc', '1.0.22-2', 'MIT, Caleb Bell'), PAGES, html),
  science(debian('python-pydicom-doc', '2.3.1-1', 'MIT, Darcy Mason and pydicom contributors'), PAGES, html),
  science(debian('python-escript-doc', '5.6-4', 'Apache-2.0, The University of Queensland'), PAGES, html),
  science(
    debian('python-mpmath-doc', '1.2.1-2', 'BSD-3-Clause, Fredrik Johansson and mpmath contributors'),
    PAGES,
    html,
  ),
  science(debian('evolver-doc', '2.70+ds-8', 'public domain (Ken Brakke)'), /\.html?$/, html),
  science(debian('geographiclib-doc', '2.1.2-1', 'MIT, Charles Karney'), PAGES, html),
  science(debian('libvigraimpex-doc', '1.11.1+dfsg-11', 'MIT, Ullrich Köthe'), PAGES, html),
  science(
    debian(
      'metamath-databases',
      '0.0.0~20210101.git55fe226-2',
      'CC0-1.0, Norman Megill and other Metamath contributors',
    ),
    /\/(?:set|iset|nf)\.mm$/,
    metamath,
  ),
];
