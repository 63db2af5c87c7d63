/** One third-party component, and the terms under which it is passed on. */
export interface Notice {
  readonly title: string;
  /** Copyright and licence texts, as the component supplies them. */
  readonly texts: readonly string[];
  /** Licences that it names without supplying their text, as SPDX identifiers. */
  readonly lacking: readonly string[];
}
