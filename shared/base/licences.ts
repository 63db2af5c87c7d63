/** Where the station serves the third-party notices, which the build writes among the page's assets. */
export const LICENCES_PATH = '/assets/lizenzen.txt';
