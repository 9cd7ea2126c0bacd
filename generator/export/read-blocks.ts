export interface Run {
  text: string;
  bold?: boolean;
  italics?: boolean;
  code?: boolean;
  /** Set only for external links. */
  link?: string;
}

export type TextStyle = "Normal" | `Heading${number}` | "Finding" | "Caption" | "Note" | "Code";

/** A list item's nesting level, from 0, and the index of its `<ol>` (null for bullets). */
export type ListPosition = {level: number; numbered: number | null};

export interface ReportCell {
  text: string;
  isNumber: boolean;
}

export type Block =
  | {kind: "text"; style: TextStyle; runs: Run[]; list?: ListPosition}
  | {kind: "table"; rows: ReportCell[][]}
  | {kind: "tiles"; tiles: string[][]}
  | {kind: "picture"; index: number; width: number; height: number; title: string; description: string};

/**
 * Converts the visible page to blocks in reading order, followed by the charts' data tables. Runs in the browser, and
 * tags each picture with `data-picture` so that it can be screenshotted.
 */
export function readBlocks(): Block[] {
  const styles: [selector: string, style: TextStyle][] = [
    ...[1, 2, 3, 4, 5, 6].map((level): [string, TextStyle] => [`h${level}`, `Heading${level}`]),
    [".finding, summary", "Finding"],
    ["figcaption", "Caption"],
    [".notes, .colophon, .synthetic", "Note"],
    ["pre", "Code"]
  ];
  const maxChartRows = 30;
  const blocks: Block[] = [];
  const numberedLists = [...document.querySelectorAll("ol")];
  const startedItems = new Set<Element>();
  let open: Extract<Block, {kind: "text"}> | undefined;
  let pictures = 0;
  const isShown = (element: Element): boolean => getComputedStyle(element).display !== "none";
  const textOf = (element: Element | null): string => (element as HTMLElement | null)?.innerText.trim() ?? "";

  function listPosition(element: Element): ListPosition | undefined {
    const item = element.closest("li");
    if (!item || startedItems.has(item)) return undefined;
    startedItems.add(item);
    let level = 0;
    for (let outer = item; (outer = outer.parentElement!.closest("li")!);) level++;
    const numbered = numberedLists.indexOf(item.parentElement as HTMLOListElement);
    return {level, numbered: numbered < 0 ? null : numbered};
  }

  function addText(written: string, parent: Element): void {
    let text = parent.closest("pre, br") ? written : written.replace(/[ \t\r\n]+/g, " ");
    if (!parent.closest("pre") && /(^|[ \n])$/.test(open?.runs.at(-1)?.text ?? "")) text = text.replace(/^ /, "");
    if (text === "") return;
    if (!open) {
      const style = styles.find(([selector]) => parent.closest(selector))?.[1] ?? "Normal";
      blocks.push((open = {kind: "text", style, runs: [], list: listPosition(parent)}));
    }
    const link = parent.closest<HTMLAnchorElement>("a[href]");
    open.runs.push({
      text,
      bold: !!parent.closest("strong, b, dt"),
      italics: !!parent.closest("em, i"),
      code: !!parent.closest("code"),
      link: link && /^(https?|mailto):/.test(link.href) && link.origin !== location.origin ? link.href : undefined
    });
  }

  function tableOf(rows: HTMLTableRowElement[]): Block {
    const cellOf = (cell: HTMLElement): ReportCell => ({
      text: textOf(cell) || cell.textContent.trim(),
      isNumber: /right|end/.test(getComputedStyle(cell).textAlign)
    });
    return {kind: "table", rows: rows.map((row) => [...row.cells].map(cellOf))};
  }

  function wholeBlock(element: Element): Block | undefined {
    if (element instanceof HTMLTableElement) return tableOf([...element.rows].filter(isShown));
    if (element.matches(".tiles")) {
      const tiles = [...element.children].filter(isShown);
      return {kind: "tiles", tiles: tiles.map((tile) => [...tile.children].map(textOf))};
    }
    const {width, height} = element.getBoundingClientRect();
    if (!element.matches(".drawing, .js-plotly-plot, svg, img, canvas") || width < 1 || height < 1) return undefined;
    element.setAttribute("data-picture", "");
    const figure = element.closest("figure");
    const title = figure?.dataset.title ?? element.getAttribute("alt") ?? "Chart";
    const description = textOf(figure?.querySelector(".finding") ?? null) || title;
    return {kind: "picture", index: pictures++, width, height, title, description};
  }

  function visit(node: Node): void {
    if (node instanceof Text) return addText(node.data, node.parentElement!);
    if (!(node instanceof Element) || node.matches("button, atlas-input, atlas-console")) return;
    if (node.matches("br")) return addText("\n", node);
    const {display} = getComputedStyle(node);
    if (display === "none") return;
    const whole = wholeBlock(node);
    const breaks = whole || !/^(inline|contents)/.test(display);
    if (breaks) open = undefined;
    if (whole) blocks.push(whole);
    else node.childNodes.forEach(visit);
    if (breaks) open = undefined;
  }

  document.querySelectorAll(".synthetic, main, .colophon").forEach(visit);

  const line = (style: TextStyle, text: string): Block => ({kind: "text", style, runs: [{text}]});
  document.querySelectorAll("figure:has([data-picture]) details table").forEach((table, at) => {
    const rows = [...(table as HTMLTableElement).rows];
    if (at === 0) blocks.push(line("Heading2", "The numbers behind the charts"));
    const part = rows.length > maxChartRows + 1 ? `: the first ${maxChartRows} rows of ${rows.length - 1}` : "";
    blocks.push(
      line("Finding", `${table.closest("figure")!.dataset.title}${part}`),
      tableOf(rows.slice(0, maxChartRows + 1))
    );
  });
  return blocks;
}
