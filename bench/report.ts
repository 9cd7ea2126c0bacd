export interface Measurement {
  name: string;
  measured: string;
  target?: string;
  met?: boolean;
}

export const seconds = (value: number): string => `${value.toFixed(value < 10 ? 2 : 1)} s`;
export const times = (value: number, baseline: number): string => `${(value / baseline).toFixed(2)}×`;

/** The target of a measurement that must not exceed `limit`. */
export function atMost(value: number, limit: number, unit = ""): Pick<Measurement, "target" | "met"> {
  return {target: `${limit}${unit}`, met: value <= limit};
}

/** Prints one row of the Markdown table of results. */
export function report({name, measured, target = "", met}: Measurement): void {
  console.log(`| ${name} | ${measured} | ${target} | ${met === undefined ? "" : met ? "met" : "missed"} |`);
}

export function startReport(): void {
  console.log("| Figure | Measured | Target | |\n| --- | --- | --- | --- |");
}

export const milliseconds = (value: number): string => `${Math.round(value)} ms`;
