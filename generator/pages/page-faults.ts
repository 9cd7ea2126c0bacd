import {counted} from "../../core/format.js";
import {UserError} from "../../project/user-error.js";

/** Gathers what is wrong with each page, so that one build reports them all. */
export class PageFaults {
  private readonly messages: string[] = [];

  get isEmpty(): boolean {
    return this.messages.length === 0;
  }

  /** The results of the pages for which `work` succeeds, one page at a time. */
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
