/** The wording of generative checks. */
export interface CheckMessages {
  readonly checked: (name: string) => string;
}

export const englishChecks: CheckMessages = {
  checked: (name) => `Checked ${name}`,
};
