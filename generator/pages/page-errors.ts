import {counted} from "../../core/format.js";
import {UserError} from "../../project/user-error.js";

/** Collects the errors of all pages, so that one build reports them together. */
export class PageErrors {
  private readonly messages: string[] = [];

  get isEmpty(): boolean {
    return this.messages.length === 0;
  }

  /** Runs `work` on each page in turn, records any `UserError`, and returns the successful results. */
  async each<Page, Result>(pages: Page[], work: (page: Page) => Promise<Result>): Promise<Result[]> {
    const results: Result[] = [];
    for (const page of pages) {
      try {
        results.push(await work(page));
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        this.messages.push(error.message);
      }
    }
    return results;
  }

  throwIfAny(): void {
    if (this.isEmpty) return;
    const heading = this.messages.length > 1 ? [`${counted(this.messages.length, "page")} cannot be built.`] : [];
    throw new UserError([...heading, ...this.messages.toSorted()].join("\n\n"));
  }
}
