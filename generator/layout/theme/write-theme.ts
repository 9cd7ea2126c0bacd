import {readFile} from "node:fs/promises";
import {dirname, extname, relative, resolve, sep} from "node:path";
import {build, type BuildFailure} from "esbuild";
import {configName, type Project} from "../../../project/project.js";
import {UserError} from "../../../project/user-error.js";
import {writeAsset} from "../../assets.js";
import {writeSiteFile} from "../../write-site-file.js";
import {accentCss, paletteOf} from "./palette.js";

/** The resolved `theme` setting. Paths are relative to the site root. */
export interface SiteTheme {
  /** The built-in CSS in the accent's colours. `cssFile` holds the same text. */
  css: string;
  cssFile: string;
  /** The project's own stylesheet. */
  stylesheet?: string;
  accent: string;
  favicon?: string;
  /** `ratio` is width over height, if the file states them. */
  logo?: {path: string; ratio: number | undefined};
}

type FileSetting = "logo" | "favicon" | "stylesheet";

const builtInAccent = "#1d6996";

const attachedTypes = "svg png jpg jpeg gif webp avif woff woff2 ttf otf eot".split(" ");

function fileOf(project: Project, setting: FileSetting): string {
  return resolve(project.configFile ? dirname(project.configFile) : project.root, project.config.theme[setting]!);
}

function readThemeFile(project: Project, setting: FileSetting): Promise<Buffer> {
  return readFile(fileOf(project, setting)).catch(() => {
    throw new UserError(
      `${configName(project)}: theme.${setting} is "${project.config.theme[setting]}", but ${fileOf(project, setting)} cannot be read. Name a file, relative to ${configName(project)}.`
    );
  });
}

/** Reads a PNG's or SVG's aspect ratio, so that the masthead can reserve the logo's space and avoid a layout shift. */
function aspectRatio(image: Buffer): number | undefined {
  if (image.length > 24 && image.toString("latin1", 1, 4) === "PNG")
    return image.readUInt32BE(16) / image.readUInt32BE(20);
  const viewBox = /<svg\b[^>]*\bviewBox=["']([^"']+)/.exec(image.toString("latin1", 0, 4000))?.[1];
  const [, , width, height] = viewBox?.trim().split(/[\s,]+/) ?? [];
  return Number(width) / Number(height) || undefined;
}

/** Bundles the project's stylesheet with what it imports, and copies the fonts and images that it names. */
async function writeStylesheet(project: Project, out: string): Promise<string> {
  await readThemeFile(project, "stylesheet");
  const {outputFiles, warnings} = await build({
    absWorkingDir: project.root,
    entryPoints: {theme: fileOf(project, "stylesheet")},
    outdir: resolve(out, "_atlas"),
    entryNames: "[name].[hash]",
    assetNames: "[name].[hash]",
    loader: Object.fromEntries(attachedTypes.map((type) => [`.${type}`, "file"])),
    supported: {nesting: false},
    bundle: true,
    minify: true,
    write: false,
    logLevel: "silent"
  }).catch(({errors: [first]}: BuildFailure) => {
    throw new UserError(`${first?.location?.file ?? "theme.stylesheet"}:${first?.location?.line ?? 1}: ${first?.text}`);
  });
  for (const {location, text} of warnings) project.log.warn(`${location?.file}:${location?.line}: ${text}`);
  const pathOf = (file: string): string => relative(out, file).split(sep).join("/");
  const sheet = outputFiles.find(({path}) => path.endsWith(".css"));
  if (!sheet) throw new UserError(`${configName(project)}: theme.stylesheet must name a .css file.`);
  const remote = /(?:url\(|@import\s*)["']?((?:https?:)?\/\/[^"')\s;]+)/.exec(sheet.text)?.[1];
  if (remote)
    project.log.warn(
      `theme.stylesheet makes readers' browsers fetch ${remote}. Put a copy beside it to keep the site on one host.`
    );
  for (const {path, contents} of outputFiles) await writeSiteFile(out, pathOf(path), contents);
  return pathOf(sheet.path);
}

export async function writeTheme(project: Project, out: string, siteCss: string): Promise<SiteTheme> {
  const {accent, logo, favicon, stylesheet} = project.config.theme;
  const css = siteCss + (accent ? accentCss(accent) : "");
  const theme: SiteTheme = {
    css,
    cssFile: await writeAsset(out, "site.css", css),
    accent: accent ? paletteOf(accent, "light").accent! : builtInAccent
  };
  if (stylesheet) theme.stylesheet = await writeStylesheet(project, out);
  if (favicon)
    theme.favicon = await writeAsset(out, `favicon${extname(favicon)}`, await readThemeFile(project, "favicon"));
  if (logo) {
    const image = await readThemeFile(project, "logo");
    theme.logo = {path: await writeAsset(out, `logo${extname(logo)}`, image), ratio: aspectRatio(image)};
  }
  return theme;
}
