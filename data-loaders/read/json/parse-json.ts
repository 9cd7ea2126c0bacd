const tokens = {
  text: /"[^"\\]*(?:\\.[^"\\]*)*"/,
  comment: /\/\/.*|\/\*[^]*?\*\//,
  notANumber: /NaN|-?Infinity/,
  longInteger: /(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/,
  trailingComma: /,(?=\s*[\]}])/
};
const sources = Object.values(tokens).map(({source}) => source);
const looseToken = new RegExp(sources.join("|"), "g");

/**
 * Parses JSON leniently, allowing NaN, comments and trailing commas. An integer too long for a double becomes a string,
 * so that IDs stay distinct. Undefined if the text still does not parse.
 */
export function parseJson(text: string): unknown {
  const exact = /[:,[]\s*-?\d{16}/.test(text) ? undefined : tryParse(text);
  return exact ?? tryParse(text.replace(looseToken, strictToken));
}

function strictToken(token: string): string {
  if (token.startsWith('"')) return token;
  if (/^[,/]/.test(token)) return "";
  return /\d/.test(token) ? `"${token}"` : "null";
}

function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
