import {
  Document,
  ExternalHyperlink,
  Footer,
  Header,
  ImageRun,
  Packer,
  PageNumber,
  Paragraph,
  TextRun,
  type Table
} from "docx";
import {printedArea, type Paper} from "./paper.js";
import type {Block, Run} from "./read-blocks.js";
import {monospace, numbering, styles, twips, xmlText} from "./word-styles.js";
import {dataTable, tileTable} from "./word-tables.js";

/** Word cannot shrink a picture to fit, so charts are capped at this share of the page height, down to `minScale`. */
const maxPictureShare = 0.25;
const minScale = 0.76;

/** A Word document whose text and tables can be edited. `pictures` are PNG files, in the order of the blocks' `index`. */
export function wordFile(blocks: Block[], pictures: Buffer[], title: string, paper: Paper): Promise<Buffer> {
  const [x, y] = [twips(paper.margin.x), twips(paper.margin.y * 1.3)];
  const page = {
    size: {width: twips(paper.width), height: twips(paper.height)},
    margin: {left: x, right: x, top: y, bottom: y, header: y >> 1, footer: y >> 1}
  };
  const pageNumber = new TextRun({children: [PageNumber.CURRENT, " of ", PageNumber.TOTAL_PAGES]});
  const section = {
    properties: {page},
    headers: {default: new Header({children: [new Paragraph({style: "Margin", text: xmlText(title)})]})},
    footers: {
      default: new Footer({children: [new Paragraph({style: "Margin", alignment: "center", children: [pageNumber]})]})
    },
    children: blocks.flatMap((block, at) => write(block, blocks[at + 1], pictures, paper))
  };
  const about = {title: xmlText(title), creator: "Job Atlas", lastModifiedBy: "Job Atlas"};
  return Packer.toBuffer(new Document({...about, styles, numbering, sections: [section]}));
}

function write(block: Block, next: Block | undefined, pictures: Buffer[], paper: Paper): (Paragraph | Table)[] {
  const area = printedArea(paper);
  // Word merges adjacent tables unless a paragraph separates them.
  const gap = new Paragraph({style: "Gap"});
  switch (block.kind) {
    case "table":
      return block.rows.length > 0 ? [dataTable(block.rows, twips(area.width)), gap] : [];
    case "tiles":
      return block.tiles.length > 0 ? [tileTable(block.tiles, twips(area.width)), gap] : [];
    case "picture": {
      const legible = Math.max(minScale, (maxPictureShare * area.height) / block.height);
      const scale = Math.min(1, legible, (0.98 * area.width) / block.width, (0.8 * area.height) / block.height);
      const image = new ImageRun({
        type: "png",
        data: pictures[block.index]!,
        transformation: {width: block.width * scale, height: block.height * scale},
        altText: {
          name: `Picture ${block.index + 1}`,
          title: xmlText(block.title),
          description: xmlText(block.description)
        }
      });
      return [new Paragraph({keepNext: next?.kind === "text" && next.style === "Note", children: [image]})];
    }
    case "text": {
      const {style, list, runs} = block;
      const marker = list && {
        reference: list.numbered === null ? "bullets" : "numbers",
        level: Math.min(list.level, 2),
        instance: list.numbered ?? 0
      };
      return [
        new Paragraph({style: style === "Normal" ? "Body" : style, numbering: marker, children: runs.flatMap(writeRun)})
      ];
    }
  }
}

function writeRun({text, bold, italics, code, link}: Run): (TextRun | ExternalHyperlink)[] {
  const format = {
    ...(bold && {bold}),
    ...(italics && {italics}),
    ...(code && {font: monospace}),
    ...(link && {style: "Hyperlink"})
  };
  const lines = text
    .split("\n")
    .map((line, at) => new TextRun({...format, text: xmlText(line), break: at > 0 ? 1 : 0}));
  return link ? [new ExternalHyperlink({link, children: lines})] : lines;
}
