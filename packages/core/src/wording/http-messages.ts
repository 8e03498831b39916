/** The wording of HTTP replies. */
export interface HttpMessages {
  readonly badRequest: string;
}

export const englishHttp: HttpMessages = {
  badRequest: "Bad Request",
};
