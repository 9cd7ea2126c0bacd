import {Markup} from "../../src/components/markup/markup.js";

type Options = Record<string, unknown>;

/** Options that change a control's first value in ways that only Framework knows. */
const unpredictable = ["valueof", "sort", "unique", "key", "transform", "multiple", "size", "validate"];

function starting(options: Options, otherwise: unknown, choices?: unknown): Markup {
  const value = options.value ?? otherwise;
  const isOffered =
    !choices || (Array.isArray(choices) && [value ?? []].flat().every((each) => choices.includes(each)));
  if (value === undefined || !isOffered || unpredictable.some((name) => name in options))
    throw new Error("Only a browser knows this control's value.");
  return new Markup("", value);
}

/**
 * Stands in for Framework's `Inputs` inside `view(…)`, so that what depends on a control is computed and checked at
 * its starting value. Where that is not plain, the call throws and the cell is left for the browser.
 */
export const startingInputs = {
  select: (choices: unknown[], options: Options = {}) => starting(options, choices[0], choices),
  radio: (choices: unknown[], options: Options = {}) => starting(options, null, choices),
  checkbox: (choices: unknown[], options: Options = {}) => starting(options, [], choices),
  toggle: (options: Options = {}) => starting(options, false),
  text: (options: Options = {}) => starting(options, ""),
  textarea: (options: Options = {}) => starting(options, ""),
  range: (_extent: unknown, options: Options = {}) => starting(options, undefined)
};
