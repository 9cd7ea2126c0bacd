/** What a model returns in place of a result that the data cannot give. */
export class Unavailable {
  /** `reason` is a whole sentence, shown to readers. */
  constructor(readonly reason: string) {}
}
