import type { Notation, Reading } from "./reading";

/** Groups of three, or of two above the thousands as in India, between one kind of mark. */
function numeral(decimal: string, thousands: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?<mark>[${thousands}'’ \u00a0\u202f\u2009])(?:\\d{3}\\k<mark>)*\\d{3}`;
  const indian = decimal === "." ? "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}" : "";
  return new RegExp(
    `^(?<sign>[-+−]?)(?<whole>${grouped}${indian}|\\d*)(?:[${decimal}](?<fraction>\\d+))?(?<exponent>[eE][-+]?\\d+)?(?<percent>\\s?%)?$`,
  );
}

const WITH_POINT = numeral(".", ",");
const WITH_COMMA = numeral(",", ".");

/** Serial and part numbers: a leading zero, more digits than a cell keeps, or a bare E as in 12E3. */
const CODE = /^(0\d+|\d{16,}|\d+E\d+)$/;

/** The commonest field of all, which needs no second look: only three decimals could be a group of thousands. */
const PLAIN_DECIMAL = /^\d{1,15}\.(\d\d?|\d{4,20})$/;

/** A number as East Asian keyboards type it. */
const FULL_WIDTH = /^[０-９．，＋－％]+$/;

function readAs(pattern: RegExp, field: string): Reading | undefined {
  const { sign, whole, fraction = "", exponent = "", percent } = pattern.exec(field)?.groups ?? {};
  if (!whole && !fraction) return undefined;
  const digits = whole.replace(/\D/g, "");
  if (exponent && digits !== whole) return undefined;
  const power = Number(exponent.slice(1)) - (percent ? 2 : 0);
  const size = Number(`${digits || 0}.${fraction || 0}e${power}`);
  if (!Number.isFinite(size)) return undefined;
  const value = sign && sign !== "+" && size !== 0 ? -size : size;
  return percent ? { value, numberFormat: fraction ? `0.${"0".repeat(fraction.length)}%` : "0%" } : { value };
}

export const numbers: Notation = {
  read(typed) {
    if (PLAIN_DECIMAL.test(typed)) return [{ value: Number(typed) }, undefined];
    if (typed.length > 40 || !/^[-+−.,\d０-９．＋－]/.test(typed)) return undefined;
    const field = FULL_WIDTH.test(typed) ? typed.normalize("NFKC") : typed;
    if (CODE.test(field)) return undefined;
    if (/^\d+$/.test(field)) {
      const whole = { value: Number(field) };
      return [whole, whole];
    }
    const readings = [readAs(WITH_POINT, field), readAs(WITH_COMMA, field)] as const;
    return readings[0] || readings[1] ? readings : undefined;
  },
  conventions: ["with a decimal point", "with a decimal comma"],
  doubt: "the mark may stand for decimals or for thousands. Export the numbers without thousands marks",
};

export function isNumeral(field: string): boolean {
  return CODE.test(field) || numbers.read(field) !== undefined;
}
