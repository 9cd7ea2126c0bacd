import type {ParseError} from "jsonc-parser";

const causes: Record<string, string> = {
  CommaExpected: "a comma is missing before this",
  ColonExpected: "a colon is missing",
  PropertyNameExpected: "expected a key in double quotes; is there a comma too many?",
  ValueExpected: "a value is missing; is there a comma too many?",
  CloseBraceExpected: "a closing } is missing; is the file cut short?",
  CloseBracketExpected: "a closing ] is missing; is the file cut short?",
  UnexpectedEndOfString: "a closing quote is missing",
  UnexpectedEndOfComment: "a closing */ is missing",
  InvalidEscapeCharacter: "a backslash must be written twice",
  InvalidSymbol: "keys and text need straight double quotes",
  EndOfFileExpected: "there is more text after the end"
};

/** Describes the first syntax error in JSON text, as "line 3, column 5: …". The error of `JSON.parse` gives no line. */
export async function describeJsonError(text: string): Promise<string> {
  const {visit, printParseErrorCode} = await import("jsonc-parser");
  let message: string | undefined;
  const onError = (code: ParseError["error"], _at: number, _length: number, line: number, column: number): void => {
    const cause = causes[printParseErrorCode(code)] ?? "unexpected text";
    message ??= `line ${line + 1}, column ${column + 1}: not valid JSON (${cause}). Correct it and try again.`;
  };
  visit(text, {onError});
  return message ?? "line 1: not valid JSON. Correct it and try again.";
}
