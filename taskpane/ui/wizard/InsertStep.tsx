import { Field, Input } from "@fluentui/react-components";
import { counted } from "../../../src/wording";
import type { Results } from "../../../analysis/report/results";
import { Study, type Draft } from "../../../analysis/answers/study";
import { titleOf } from "../../../analysis/reading/sayBack";
import type { Computed } from "../hooks";
import { useStyles } from "../styles";
import { Headline } from "./PreviewStep";

function growthText({ study }: Results): string | undefined {
  const [first] = study.bindings;
  if (!first) return undefined;
  if (!first.canOverflow)
    return "It follows changes to your data. To add data, insert rows within the table.";
  const lastRow = (first.area.row + first.area.rows).toLocaleString("en-US");
  return `It follows changes to your data, and new rows under them down to row ${lastRow}. Keep totals out of those cells.`;
}

export function InsertStep({
  draft,
  results,
  onChange,
}: {
  draft: Draft;
  results: Computed<Results>;
  onChange(draft: Draft): void;
}) {
  const styles = useStyles();
  const points = results.value && [
    `A new, printable sheet with live formulas, inputs that you can change, and ${counted(results.value.report.charts.length, "chart")}.`,
    growthText(results.value),
    "The analysis is saved in the workbook, so a colleague with Wearout can open and edit it.",
  ];
  return (
    <>
      <Headline results={results} />
      <Field label={{ children: "Title of the report", weight: "semibold" }} hint="It names the sheet too.">
        <Input
          maxLength={100}
          value={draft.title ?? titleOf(new Study(draft))}
          onChange={(_, { value }) => onChange({ ...draft, title: value })}
        />
      </Field>
      <ul className={styles.tight} style={{ margin: 0, paddingLeft: 18 }}>
        {points?.filter(Boolean).map((point) => (
          <li key={point}>{point}</li>
        ))}
      </ul>
    </>
  );
}
