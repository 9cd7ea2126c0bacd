export function parseFlag(text: string): boolean | null {
  if (/^(?:true|yes|y|t|x|1(?:\.0)?)$/i.test(text)) return true;
  return /^(?:false|no|n|f|0(?:\.0)?)$/i.test(text) ? false : null;
}
