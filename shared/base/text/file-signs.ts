/** Formats that no importer of text or tables reads, by how a file begins in Latin-1. */
export const DOCUMENT_SIGNS: readonly (readonly [RegExp, string])[] = [
  [/^%PDF/, 'ein PDF'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'ein Bild'],
  [/^\{\\rtf/, 'ein RTF-Dokument'],
];
