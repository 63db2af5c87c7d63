import type { Notice } from './notice.ts';

interface StandardLicence {
  /** Finds its wording, without anyone's copyright line, in another component's licence file. */
  readonly wording: RegExp;
  /** How a file header or a font refers to it. */
  readonly mention?: RegExp;
}

const STANDARD_LICENCES: Readonly<Record<string, StandardLicence>> = {
  MIT: {
    wording: /Permission is hereby granted, free of charge[^]*?DEALINGS\s+IN\s+THE\s+SOFTWARE\./,
  },
  ISC: {
    wording:
      /Permission to use, copy, modify, and\/or distribute[^]*?PERFORMANCE\s+OF\s+THIS\s+SOFTWARE\./,
  },
  'BSD-3-Clause': {
    wording:
      /Redistribution and use in source[^]*?Neither the name of the copyright holder[^]*?SUCH\s+DAMAGE\./,
  },
  'Apache-2.0': {
    wording: /Apache License\s+Version 2\.0, January 2004[^]*?END OF TERMS AND CONDITIONS/,
    mention: /Apache License,? Version 2\.0|apache\.org\/licenses\/LICENSE-2\.0/i,
  },
  'OFL-1.1': {
    wording: /SIL OPEN FONT LICENSE Version 1\.1[^]*?DEALINGS\s+IN\s+THE\s+FONT\s+SOFTWARE\./,
    mention: /SIL Open Font License,? Version 1\.1/i,
  },
};

export function licencesNamedIn(text: string): string[] {
  return Object.keys(STANDARD_LICENCES).filter((id) => STANDARD_LICENCES[id]?.mention?.test(text));
}

/** A licence's standard wording, taken from a component that supplies it. */
export function standardText(id: string, notices: readonly Notice[]): string | undefined {
  const wording = STANDARD_LICENCES[id]?.wording;
  return notices
    .flatMap(({ texts }) => texts)
    .map((text) => wording?.exec(text)?.[0])
    .find((text) => text !== undefined);
}
