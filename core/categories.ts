/** The categories that have an order of their own, lowest first. */
export const categoryOrders: Partial<Record<string, readonly string[]>> = {
  experience_level: ["Entry", "Mid", "Senior", "Principal"],
  education_required: ["High school", "Associate", "Bachelor's", "Master's", "Doctorate"],
  company_size: ["Small", "Medium", "Large"],
  remote_type: ["On-site", "Hybrid", "Remote"]
};

/** Sorts a column's values by its own order, else by the alphabet. */
export function byCategory(column: string): (a: string, b: string) => number {
  const order = categoryOrders[column] ?? [];
  const place = (name: string): number => (order.includes(name) ? order.indexOf(name) : order.length);
  return (a, b) => place(a) - place(b) || a.localeCompare(b, "en");
}
