import { Input } from "@fluentui/react-components";
import { useState } from "react";
import { numberIn } from "../../../functions/cells/options";
import { isoDate, serialOf } from "../../../analysis/dates";
import type { Plain } from "../../../analysis/cell";
import type { NumberField } from "../../../analysis/answers/field";

function asText({ is, shift = 0 }: NumberField, value: Plain): string {
  if (typeof value !== "number") return String(value);
  if (is === "date") return isoDate(value + shift);
  return String(is === "percent" ? Number((100 * value).toPrecision(12)) : value);
}

/** Text that is no number stays text, for the field to object to. */
function asAnswer({ is, shift = 0 }: NumberField, text: string): Plain {
  if (text.trim() === "") return "";
  if (is === "date") return serialOf(Date.parse(text)) - shift;
  const typed = is === "percent" ? text.replace(/%\s*$/, "") : text;
  // The pane shows decimal points, so a point is one. Commas are read only where they leave no doubt.
  const number = /^\s*-?(\d+\.?\d*|\.\d+)\s*$/.test(typed) ? Number(typed) : numberIn(typed);
  if (!Number.isFinite(number)) return text;
  return is === "percent" ? Number((number / 100).toPrecision(12)) : number;
}

export function NumberBox({
  field,
  value,
  onChange,
}: {
  field: NumberField;
  value: Plain;
  onChange(value: Plain): void;
}) {
  const [text, setText] = useState(() => asText(field, value));
  const shown = asAnswer(field, text) === value ? text : asText(field, value);
  return (
    <Input
      type={field.is === "date" ? "date" : "text"}
      inputMode={field.is === "date" ? undefined : "decimal"}
      value={shown}
      placeholder={field.optional ? "None" : undefined}
      contentAfter={field.is === "percent" ? "%" : undefined}
      onChange={(_, data) => {
        setText(data.value);
        onChange(asAnswer(field, data.value));
      }}
    />
  );
}
