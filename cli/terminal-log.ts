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

const frames = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const clearLine = "\r\u001b[K";

/** On a terminal, the innermost running step spins on the last line. Elsewhere every message is a plain line. */
export function terminalLog(terminal: Terminal = process.stderr): Log {
  const live = Boolean(terminal.isTTY) && process.env.TERM !== "dumb";
  const running: Step[] = [];
  const say = (text: string): void => void terminal.write(`${live ? clearLine : ""}${printableLines(text)}\n`);

  function spin(step: Step): void {
    if (step !== running.at(-1)) return;
    const frame = frames[Math.floor(performance.now() / 100) % frames.length];
    const line = `${frame} ${printable(step.label)} (${elapsed(step)})`;
    terminal.write(clearLine + line.slice(0, (terminal.columns || 80) - 1));
  }

  return {
    info: say,
    warn: (message) => say(`Warning: ${message}`),
    async step(label, work) {
      const step = {label, started: performance.now()};
      running.push(step);
      if (live) spin(step);
      else say(`${label}...`);
      const timer = live
        ? setInterval(() => spin(step), 100)
        : setInterval(() => say(`${label}: still working (${elapsed(step)})`), 15_000);
      try {
        const result = await work();
        if (live) say(`✓ ${label} (${elapsed(step)})`);
        else if (performance.now() - step.started >= 1000) say(`${label}: done (${elapsed(step)})`);
        return result;
      } finally {
        clearInterval(timer);
        running.splice(running.indexOf(step), 1);
        if (live) terminal.write(clearLine);
      }
    }
  };
}

function elapsed({started}: Step): string {
  return `${((performance.now() - started) / 1000).toFixed(1)} s`;
}
