/// <reference types="mgrs" />

/** The package's main file is one whose named exports plain Node cannot see. */
declare module 'mgrs/dist/mgrs.esm.js' {
  export * from 'mgrs';
}
