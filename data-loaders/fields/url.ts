import {defineField} from "./field.js";

export const url = defineField({
  name: "url",
  input: {
    holds: "The posting's own address. Only http and https addresses are kept.",
    // The posting's page comes before the form for applying, which a whole employer may share.
    headers: `job_url job_posting_url posting_url job_link job_posting_link posting_link job_post_url job_ad_url
      job_page_url job_details_url job_detail_url job_offer_url job_href listing_url vacancy_url vacancy_link
      advert_url ad_url offer_url position_url position_uri absolute_url hosted_url alternate_url redirect_url
      detail_url details_url title_url title_link job_title_url job_title_link job_title_href url link urls links
      href page_url permalink share_link shortlink source_url active_urls job_url_direct job_apply_link apply_url
      apply_link application_url application_link external_apply_link lien enlace ссылка 链接`
  },
  column: {
    type: "VARCHAR",
    meaning: "The posting's own address; null where not given, and on a site.",
    fromRow: "if(verbatim, s.url, web_address(s.url))",
    // Set per posting, to keep the link out of the fingerprint: generated IDs are those of releases with no links.
    fromPosting: "enriched.url"
  }
});
