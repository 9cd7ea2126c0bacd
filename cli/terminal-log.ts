import type {Log} from "../project/log.js";
import {printable, printableLines} from "./printable.js";

export interface Terminal {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

interface Step {
  label: string;
  started: number;
}

const spinnerFrames = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const clearLine = "\r\u001b[K";

/** On a TTY, the last line shows a spinner for the innermost running step. Elsewhere every message is a plain line. */
export function terminalLog(terminal: Terminal = process.stderr): Log {
  const isInteractive = Boolean(terminal.isTTY) && process.env.TERM !== "dumb";
  const running: Step[] = [];
  const writeLine = (text: string): void =>
    void terminal.write(`${isInteractive ? clearLine : ""}${printableLines(text)}\n`);

  function spin(step: Step): void {
    if (step !== running.at(-1)) return;
    const frame = spinnerFrames[Math.floor(performance.now() / 100) % spinnerFrames.length];
    const line = `${frame} ${printable(step.label)} (${elapsed(step)})`;
    terminal.write(clearLine + line.slice(0, (terminal.columns || 80) - 1));
  }

  return {
    info: writeLine,
    warn: (message) => writeLine(`Warning: ${message}`),
    async step(label, work) {
      const step = {label, started: performance.now()};
      running.push(step);
      if (isInteractive) spin(step);
      else writeLine(`${label}...`);
      const timer = isInteractive
        ? setInterval(() => spin(step), 100)
        : setInterval(() => writeLine(`${label}: still working (${elapsed(step)})`), 15_000);
      try {
        const result = await work();
        if (isInteractive) writeLine(`✓ ${label} (${elapsed(step)})`);
        else if (performance.now() - step.started >= 1000) writeLine(`${label}: done (${elapsed(step)})`);
        return result;
      } finally {
        clearInterval(timer);
        running.splice(running.indexOf(step), 1);
        if (isInteractive) terminal.write(clearLine);
      }
    }
  };
}

function elapsed({started}: Step): string {
  return `${((performance.now() - started) / 1000).toFixed(1)} s`;
}
