/** The wording of reports on files. */
export interface SourceMessages {
  readonly duplicateKey: (firstLine: number) => string;
}

export const englishSources: SourceMessages = {
  duplicateKey: (firstLine) => `is a duplicate key: it is already on line ${firstLine}`,
};
