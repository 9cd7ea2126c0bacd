export const eventsPath = "/_preview";

export interface PreviewState {
  /** Changes with each successful build. */
  version: string;
  problem: string | null;
}

/**
 * The live-reload script. It keeps the scroll position, and overlays build errors on the last good page. Hidden tabs
 * disconnect, because browsers limit the connections per host.
 */
export function clientScript(version: string): string {
  return `<script type="module">
const place = "job-atlas-preview " + location.pathname;
const top = sessionStorage.getItem(place);
sessionStorage.removeItem(place);
if (top !== null) {
  document.documentElement.classList.remove("lead-first");
  scrollTo({top: Number(top), behavior: "instant"});
}
const banner = document.createElement("pre");
banner.setAttribute("role", "alert");
banner.style.cssText = "position:fixed;inset:auto 0 0;z-index:99;margin:0;padding:16px;max-width:none;max-height:50vh;overflow:auto;white-space:pre-wrap;background:#7a1616;color:#fff";
let events;
function listen() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource("${eventsPath}");
  events.onmessage = ({data}) => {
    const {version, problem} = JSON.parse(data);
    if (version !== "${version}") {
      events.close();
      sessionStorage.setItem(place, scrollY);
      return location.reload();
    }
    banner.textContent = problem;
    if (problem) document.body.append(banner);
    else banner.remove();
  };
}
document.addEventListener("visibilitychange", listen);
listen();
</script>`;
}
