import {Markup} from "../../src/components/markup/markup.js";

type Options = Record<string, unknown>;

/** Options whose effect on a control's initial value is not reproduced here. */
const unsupportedOptions = ["valueof", "sort", "unique", "key", "transform", "multiple", "size", "validate"];

function initialValue(options: Options, fallback: unknown, choices?: unknown): Markup {
  const value = options.value ?? fallback;
  const isOffered =
    !choices || (Array.isArray(choices) && [value ?? []].flat().every((each) => choices.includes(each)));
  if (value === undefined || !isOffered || unsupportedOptions.some((name) => name in options))
    throw new Error("Only a browser knows this control's value.");
  return new Markup("", value);
}

/**
 * A build-time stub of Framework's `Inputs` that returns each control's initial value, so that dependent cells can be
 * prerendered. It throws if that value is uncertain, which leaves the cell to the browser.
 */
export const inputStubs = {
  select: (choices: unknown[], options: Options = {}) => initialValue(options, choices[0], choices),
  radio: (choices: unknown[], options: Options = {}) => initialValue(options, null, choices),
  checkbox: (choices: unknown[], options: Options = {}) => initialValue(options, [], choices),
  toggle: (options: Options = {}) => initialValue(options, false),
  text: (options: Options = {}) => initialValue(options, ""),
  textarea: (options: Options = {}) => initialValue(options, ""),
  range: (_extent: unknown, options: Options = {}) => initialValue(options, undefined)
};
