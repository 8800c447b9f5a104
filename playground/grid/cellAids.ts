// What the grid shows on a cell beyond its content: why it is an error, and its colour on a scale.
import type { Injector } from "@univerjs/core";
import { overlaps } from "../calculation/values";
import { parseArea } from "../../workbook/address";
import * as Univer from "../univer";
import type { Book } from "./book";
import type { ColorScale } from "./extras";

/** Univer shows a general note beside a selected error. This puts the function's own message in it. */
export function explainErrors(injector: Injector, book: () => Book | undefined): void {
  const alerts = injector.get(Univer.CellAlertManagerService);
  const show = alerts.showAlert.bind(alerts);
  alerts.showAlert = (alert) => {
    const { subUnitId, row, col } = alert.location;
    const value = book()?.sheetById(subUnitId).values()(row, col);
    const isExplained = typeof value === "object" && value.message;
    show(isExplained ? { ...alert, title: value.error, message: value.message, width: 320 } : alert);
  };
}

function colorOn({ stops }: ColorScale, value: number): string {
  const above = stops.findIndex((stop) => stop.value >= value);
  if (above <= 0) return stops[above === 0 ? 0 : stops.length - 1].color;
  const [low, high] = [stops[above - 1], stops[above]];
  const share = (value - low.value) / (high.value - low.value);
  const channels = [1, 3, 5].map((at) => {
    const [from, to] = [low, high].map(({ color }) => parseInt(color.slice(at, at + 2), 16));
    return Math.round(from + share * (to - from));
  });
  return `rgb(${channels.join(",")})`;
}

export function paintColorScales(injector: Injector, book: () => Book | undefined): void {
  injector.get(Univer.SheetInterceptorService).intercept(Univer.INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: Univer.InterceptorEffectEnum.Style,
    handler: (cell, { subUnitId, row, col: column, workbook }, next) => {
      const sheet = book()?.sheetById(subUnitId);
      const scale = sheet?.extras.colorScales?.find(({ address }) => {
        const area = parseArea(address);
        return area && overlaps(area, { row, column, rows: 1, columns: 1 });
      });
      const value = scale && (book()?.calculation.shownAt(subUnitId, row, column) ?? cell?.v);
      if (!scale || typeof value !== "number") return next(cell);
      return next({
        ...cell,
        s: { ...workbook.getStyles().get(cell?.s), bg: { rgb: colorOn(scale, value) } },
      });
    },
  });
}

/** In Excel the number format `;;;` hides text too. */
export function hideText(injector: Injector): void {
  injector.get(Univer.SheetInterceptorService).intercept(Univer.INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: Univer.InterceptorEffectEnum.Value,
    handler: (cell, { workbook }, next) =>
      next(workbook.getStyles().get(cell?.s)?.n?.pattern === ";;;" ? { ...cell, v: "" } : cell),
  });
}
