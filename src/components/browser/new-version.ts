/** Where the reader was before a reload. It is kept in `history.state`; the filters are in the address. */
interface ReaderPlace {
  top: number;
  openFolds: boolean[];
  focusedId: string;
  typed: string | undefined;
}

/** The files that a page's HTML names. Each name has a content hash. */
const siteFiles = /\b_(?:atlas|file)\/[\w./-]+/g;

const folds = (): HTMLDetailsElement[] => [...document.querySelectorAll<HTMLDetailsElement>("details.fold")];

/** A file that the host's copy of this page names and the open one does not. Undefined if the host is unreachable. */
async function newFile(): Promise<string | undefined> {
  const latest = await fetch(location.href, {cache: "reload"})
    .then((response) => (response.ok ? response.text() : ""))
    .catch(() => "");
  const known = new Set(document.documentElement.outerHTML.match(siteFiles));
  return latest.match(siteFiles)?.find((file) => !known.has(file));
}

let check: Promise<void> | undefined;

async function checkVersion(): Promise<void> {
  const version = await newFile();
  // Reload once for each version, in case a cache keeps serving the old page.
  if (!version || version === history.state?.version) return void (check = undefined);
  const {id, value} = document.activeElement as HTMLInputElement;
  const place: ReaderPlace = {top: scrollY, openFolds: folds().map(({open}) => open), focusedId: id, typed: value};
  history.replaceState({version, place}, "");
  location.reload();
  await new Promise(() => {});
}

/** Call this when a file fails to load, as a deployment removes the old ones. It never resolves if the page reloads. */
export function reloadIfOutdated(): Promise<void> {
  return (check ??= checkVersion());
}

/** After `reloadIfOutdated`, restores the open folds, the field in use and the scroll position. */
export function restorePlace(): void {
  const place: ReaderPlace | undefined = history.state?.place;
  if (!place) return;
  history.replaceState({version: history.state.version}, "");
  document.documentElement.classList.remove("lead-first");
  folds().forEach((fold, at) => (fold.open = place.openFolds[at] ?? fold.open));
  const field = document.getElementById(place.focusedId);
  if (field instanceof HTMLInputElement) field.value ||= place.typed ?? "";
  field?.focus({preventScroll: true});
  scrollTo({top: place.top, behavior: "instant"});
}
