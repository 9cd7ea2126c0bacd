import {InvalidArgumentError, Option} from "commander";

export function portOption(): Option {
  return new Option("--port <number>", "the port to serve on (default: the first free one from 3000)")
    .env("PORT")
    .argParser((text) => {
      if (!/^\d+$/.test(text) || Number(text) > 65_535)
        throw new InvalidArgumentError("A port is a number from 0 to 65535.");
      return Number(text);
    });
}
