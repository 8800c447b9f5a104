import { SUSPENDED } from "../../src/data/lifeData";
import { parseNumberText, type NumberText } from "./numberText";
import { statusOfWord } from "./vocabulary/statusWords";
import { unitOfWord } from "./vocabulary/units";

/** A life typed as text: a number, or one such as `<100`, `1394+`, `900 (running)`, `1200 h` or `10250:30`. */
export interface LifeText extends NumberText {
  /** Written as `<100`. */
  readonly isLeftCensored?: boolean;
  readonly unit?: string;
  /** Written as hours and minutes. */
  readonly isDuration?: boolean;
}

const LONGEST = 40;
const PARTS = /^([<>]=?|[≤≥])? ?(\d[\d.,'’ :]*?|[.,]\d+) ?(\+)? ?(\p{L}+\.?)? ?(\+)?$/u;
const REMARKED = /^(.+?) ?\(([^()]+)\)\s*$/;
const DURATION = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/;

/** "6205 (OK)" may as well be a title. */
const saysUnfinished = (remark: string) =>
  statusOfWord(remark) === SUSPENDED && !/^\s*(ok|good|active|right|c)\s*$/i.test(remark);

function hoursIn(text: string): NumberText | undefined {
  const [, hours, minutes, seconds = 0] = DURATION.exec(text) ?? [];
  const value = Number(hours) + Number(minutes) / 60 + Number(seconds) / 3600;
  return hours ? { ".": value, ",": value, isSuspension: false } : undefined;
}

/** Undefined for text that is no life. */
export function parseLifeText(text: string): LifeText | undefined {
  if (!/\d/.test(text)) return undefined;
  const plain = parseNumberText(text);
  if (plain || text.length > LONGEST || /^\d\. /.test(text)) return plain;
  const [, age, remark] = REMARKED.exec(text) ?? [];
  const running = remark && saysUnfinished(remark) && parseLifeText(age);
  if (running) return running.isLeftCensored ? undefined : { ...running, isSuspension: true };
  const [, sign = "", digits = "", plus, word, lastPlus] = PARTS.exec(text.replace(/\s+/g, " ").trim()) ?? [];
  const duration = hoursIn(digits);
  const number = duration ?? parseNumberText(digits);
  // "120 S" is more likely a suspension than two minutes.
  const unit = word && word !== "S" ? unitOfWord(word) : undefined;
  const isLeftCensored = /[<≤]/.test(sign);
  const isSuspension = /[>≥]/.test(sign) || Boolean(plus ?? lastPlus);
  if (!number || (word && !unit) || (isLeftCensored && isSuspension)) return undefined;
  if (duration && unit && unit !== "hours") return undefined;
  return { ...number, isSuspension, isLeftCensored, unit: duration ? "hours" : unit, isDuration: !!duration };
}

const NEAR_LIFE =
  /^(?:[<>~≈≤≥=]+|about|approx\.?|ca?\.?|over|under|before|after|(?:less|more) than|\()? ?\d[\d.,: ]*(?:(?:[-–]|to) ?\d[\d.,]*)? ?\S{0,8}$/i;
/** Such as "2024 data", "2024-05", "85 °C" and "12 V": a period or a test condition. */
const TITLE =
  /^(?:19|20)\d\d(?:[-–]\d\d(?:\d\d)?| ?\p{L}{2,})$|^[\d.,]+ ?(?:[°º].?|[ckaw%]|[km]?[vn]|mm|cm|in|kg|lbs?|kw|[km]pa|bar|psi|ksi|rpm|k?hz|st|nd|rd|th)$/iu;

/** Such as "1200 flight hours", "2 years 3 months" and "1200 h (est.)". A title, as "1000 h test" is, ends otherwise. */
function endsInUnit(text: string): boolean {
  const [, last = ""] = /^[<>~]?\d.*?(\p{L}+)\.?(?: ?\(.*\))?$/u.exec(text) ?? [];
  return unitOfWord(last) !== undefined && !/^(?:19|20)\d\d \p{L}+ /u.test(text);
}

const BOUND = /^(at (least|most)|mais de|menos de|m[aá]s de|plus de|moins de|[uü]ber|mindestens) \d/i;
/** Such as "1h 30m" and "2y 3m". */
const IN_PARTS = /^\d+ ?[ydh]\p{Ll}* ?\d+ ?[mdh]\p{Ll}*$/u;

/** Such as "failed at 1200", "F 1200" and "1200 hrs, still running". Beside a year, "Failed" is a title. */
function hasStatus(text: string): boolean {
  const [, before, number = "", after] =
    /^([\p{L} ]*?)(?: at| after)? ?\b(\d[\d.,]*)([\p{L} ,]*)$/u.exec(text) ?? [];
  if (!number || /^(19|20)\d\d$/.test(number)) return false;
  const words = [before, ...after.split(/[ ,]+/)]
    .filter((word) => word && (word === "S" || !unitOfWord(word)))
    .join(" ");
  const isNoun = /^(failures?|suspensions?|event|interval|right|left)$/i.test(words);
  return words.length === 1
    ? /[FS]/.test(words) && number.length > 2
    : statusOfWord(words) !== undefined && !isNoun;
}

/** Such as "10^6 cycles", "1000s of km", "1. Hours", "(1)" and "2023/24". */
const SCALE_OR_NUMBERING =
  /^10[\^²³⁴⁵⁶]|^1?000s\b|^'?000\b|^\d\. \p{L}|^\(\d\)$|^(?:19|20)\d\d(\/\d\d|-\d\d-\d\d)$/u;

/** Such as "6205 bearing", "8 pumps" and "4x4". A few small letters are more likely a unit, mistyped. */
function namesThings(text: string): boolean {
  const [, word] = /^\d+[ -]?(\p{L}{2,}|x\d|\d\p{L}{2,})$/u.exec(text) ?? [];
  return (
    word !== undefined &&
    !/^\p{Ll}{2,3}$/u.test(word) &&
    !unitOfWord(word) &&
    statusOfWord(word) === undefined
  );
}

/**
 * True for text that cannot be read as a life but seems meant as one, such as `~100`, `100-200` or `1200?`.
 * Under a heading of ages, so does a number with any word.
 */
export function resemblesLife(cell: unknown, isUnderAges: boolean): boolean {
  const text = typeof cell === "string" && cell.length <= LONGEST ? cell.trim() : "";
  if (SCALE_OR_NUMBERING.test(text) || (namesThings(text) && !isUnderAges)) return false;
  if (BOUND.test(text) || IN_PARTS.test(text) || hasStatus(text)) return true;
  return (NEAR_LIFE.test(text) || endsInUnit(text)) && (!TITLE.test(text) || /\dk$/.test(text));
}
