import type {ModelPart, Models} from "../../../core/models.js";
import type {FigureOptions} from "../figure/figure.js";

/** What every figure of the models shares: it is of quoted pay, ignores the filters, and says why if its part is missing. */
export function ofModel(models: Models, part: ModelPart, total: number | undefined): FigureOptions & {minimum: number} {
  return {fixed: true, pay: true, minimum: 0, total, empty: models.reasons[part]};
}
