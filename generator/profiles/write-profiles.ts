import {profileKinds, type ProfileKind} from "../../core/facts/navigation.js";
import {rootOf} from "../../core/links.js";
import {profilePath} from "../../core/profiles.js";
import {pageContext} from "../../src/components/context/page-context.js";
import {writeSiteFile} from "../write-site-file.js";
import type {SiteQueries} from "../queries/site-queries.js";
import {plainPage, type Site} from "../layout/page-layout.js";
import type {WrittenGuide} from "../pay/write-guide.js";
import {profilePage} from "./profile-page.js";
import {profileAnswer} from "../../src/components/findings/profile-findings.js";
import {readProfiles} from "./read-profiles.js";

/** Writes every profile in one pass: Framework would start a process for each. Gives their number. */
export async function writeProfiles(out: string, site: Site, queries: SiteQueries, pay: WrittenGuide): Promise<number> {
  const {facts} = site;
  const context = pageContext(facts, rootOf("profiles/kind/name"));
  async function writeKind(kind: ProfileKind): Promise<void> {
    for (const profile of await readProfiles(context, kind, queries)) {
      const path = profilePath(facts, kind, profile.value)!;
      const page = {
        path,
        title: `${profile.name}: pay and demand`,
        description: profileAnswer(context, profile),
        isFiltered: false,
        contents: profile.isCharted
      };
      await writeSiteFile(out, `${path}.html`, plainPage(page, site, profilePage(context, profile, site.pages, pay)));
    }
  }
  // One kind is written while the next one's queries run. All must end before a failure lets the folder be removed.
  const writing = profileKinds.map(writeKind);
  await Promise.allSettled(writing);
  await Promise.all(writing);
  return Object.values(facts.profiles).flat().length;
}
