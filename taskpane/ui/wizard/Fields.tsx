import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Button,
  Checkbox,
  Field as Labelled,
  Input,
  makeStyles,
  mergeClasses,
  Radio,
  RadioGroup,
  Select,
  tokens,
} from "@fluentui/react-components";
import { useId, type ReactNode } from "react";
import { counted } from "../../../src/wording";
import { keyOf } from "../../../analysis/reading/table";
import { columnLetters } from "../../../analysis/address";
import type { Plain } from "../../../analysis/cell";
import { withAnswers, withRole } from "../../../analysis/answers/draft";
import type { Answer, ChoiceField, Field, MarksField, RoleField } from "../../../analysis/answers/field";
import type { Draft, Study } from "../../../analysis/answers/study";
import { useStyles } from "../styles";
import { Asked } from "./Asked";
import { NumberBox } from "./NumberBox";

const useOwnStyles = makeStyles({
  field: {
    gridTemplateColumns: "minmax(0, 1fr)",
    "& > label": { fontWeight: tokens.fontWeightSemibold },
    "& select": { minWidth: 0, textOverflow: "ellipsis" },
  },
  choices: {
    marginLeft: "-8px",
    "& label": { paddingTop: "4px", paddingBottom: "4px" },
    "& input + div": { marginTop: "6px", marginBottom: "4px" },
  },
  ticks: {
    maxHeight: "224px",
    overflowY: "auto",
    position: "relative",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  grid: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fill, minmax(88px, 1fr))",
    overflowWrap: "anywhere",
  },
  tally: { paddingRight: "8px", whiteSpace: "nowrap" },
  more: { "& button": { paddingLeft: 0, minHeight: "28px" } },
  morePanel: { margin: "8px 0 0" },
});

interface Props<F = Field> {
  readonly field: F;
  readonly study: Study;
  readonly fault?: string;
  onChange(draft: Draft): void;
}

const answered = ({ field, study, onChange }: Props, answer: Answer) =>
  onChange(withAnswers(study.draft, { [field.id]: answer }));

/** A group of checkboxes. Fluent's Field would label each of them with the group's own label. */
function TickGroup({ field, fault, tools, children }: Props & { tools?: ReactNode; children: ReactNode }) {
  const [own, styles, id] = [useOwnStyles(), useStyles(), useId()];
  return (
    <div role="group" aria-labelledby={id} className={styles.tight}>
      <div className={styles.spread}>
        <span id={id} className={styles.heading}>
          {field.label}
        </span>
        {tools}
      </div>
      <div className={own.ticks}>{children}</div>
      {fault && <Labelled validationMessage={fault} />}
      {field.hint && <p className={styles.quiet}>{field.hint}</p>}
    </div>
  );
}

function MarksInput(props: Props<MarksField>) {
  const [own, styles] = [useOwnStyles(), useStyles()];
  const { field, study } = props;
  const marks = new Map(study.marks(field).map(([value, mark]) => [keyOf(value), mark]));
  const isTicked = (value: Plain) => marks.get(keyOf(value)) ?? false;
  const tick = (changed?: Plain) =>
    answered(
      props,
      field.values.map(({ value }) => [value, value === changed ? !isTicked(value) : isTicked(value)]),
    );
  // Where some are ticked, the others await a word, and nothing is wrong.
  const awaitsAWord = marks.size < field.values.length && [...marks.values()].includes(true);
  const accept = (
    <Button size="small" onClick={() => tick()}>
      These are right
    </Button>
  );
  return (
    <TickGroup {...props} fault={awaitsAWord ? undefined : props.fault} tools={awaitsAWord && accept}>
      {field.values.map(({ value, rows }) => (
        <div key={keyOf(value)} className={styles.spread}>
          <Checkbox
            label={
              value === ""
                ? "(empty)"
                : typeof value === "boolean"
                  ? String(value).toUpperCase()
                  : String(value)
            }
            checked={isTicked(value)}
            onChange={() => tick(value)}
            style={{ overflowWrap: "anywhere" }}
          />
          <span className={mergeClasses(styles.quiet, own.tally)}>{counted(rows, "row")}</span>
        </div>
      ))}
    </TickGroup>
  );
}

function ColumnsInput(props: Props<RoleField>) {
  const own = useOwnStyles();
  const { field, study, onChange } = props;
  const columns = study.tableOf(field.role)?.columns ?? [];
  const chosen = study.draft.roles[field.id] ?? [];
  const choose = (isChosen: (index: number) => boolean) =>
    onChange(withRole(study.draft, field.role, [...columns.keys()].filter(isChosen)));
  const all = (
    <Button size="small" appearance="subtle" onClick={() => choose(() => chosen.length === 0)}>
      {chosen.length === 0 ? "All" : "None"}
    </Button>
  );
  return (
    <TickGroup {...props} tools={all}>
      <div className={own.grid}>
        {columns.map(({ name }, index) => (
          <Checkbox
            key={index}
            label={name}
            checked={chosen.includes(index)}
            onChange={() => choose((i) => chosen.includes(i) !== (i === index))}
          />
        ))}
      </div>
    </TickGroup>
  );
}

function ColumnInput({ field: { role }, study, onChange }: Props<RoleField>) {
  const table = study.tableOf(role);
  return (
    <Select
      value={study.draft.roles[role.id]?.[0] ?? ""}
      onChange={(_, { value }) => onChange(withRole(study.draft, role, value === "" ? [] : [Number(value)]))}
    >
      <option value="">{role.none ?? (role.optional ? "None" : "Choose a column")}</option>
      {table?.columns.map(({ heading, name }, index) => (
        <option key={index} value={index}>
          {heading ? `${heading} (${columnLetters(table.area.column + index)})` : name}
        </option>
      ))}
    </Select>
  );
}

function ChoiceInput(props: Props<ChoiceField>) {
  const own = useOwnStyles();
  const { field, study } = props;
  const value = String(study.answer(field));
  const onChange = (_: unknown, data: { value: string }) => answered(props, data.value);
  if (field.spread) {
    return (
      <RadioGroup className={own.choices} value={value} onChange={onChange}>
        {field.choices.map((choice) => (
          <Radio key={choice.value} value={choice.value} label={choice.label} />
        ))}
      </RadioGroup>
    );
  }
  return (
    <Select value={value} onChange={onChange}>
      {!field.choices.some((choice) => choice.value === value) && <option>{value}</option>}
      {field.choices.map((choice) => (
        <option key={choice.value} value={choice.value}>
          {choice.label}
        </option>
      ))}
    </Select>
  );
}

function Control(props: Props) {
  const own = useOwnStyles();
  const { field, study, fault } = props;
  if (field.kind === "marks") return <MarksInput {...props} field={field} />;
  if (field.kind === "role" && field.role.several) return <ColumnsInput {...props} field={field} />;
  // A box that is still empty is asked for, not scolded.
  const isWaiting = Boolean(fault) && field.kind === "number" && study.answer(field) === "";
  const choiceHint =
    field.kind === "choice"
      ? field.choices.find(({ value }) => value === study.answer(field))?.hint
      : undefined;
  return (
    <Labelled
      className={own.field}
      label={field.label}
      hint={choiceHint ?? field.hint}
      required={isWaiting}
      validationMessage={isWaiting ? undefined : fault}
    >
      {field.kind === "role" && <ColumnInput {...props} field={field} />}
      {field.kind === "choice" && <ChoiceInput {...props} field={field} />}
      {field.kind === "number" && (
        <NumberBox field={field} value={study.answer(field)} onChange={(value) => answered(props, value)} />
      )}
      {field.kind === "text" && (
        <Input value={String(study.answer(field))} onChange={(_, { value }) => answered(props, value)} />
      )}
    </Labelled>
  );
}

export function FieldInput(props: Props) {
  return (
    <Asked question={props.field.ask}>
      <Control {...props} />
    </Asked>
  );
}

export function Fields({ fields, study, onChange }: Omit<Props, "field"> & { fields: readonly Field[] }) {
  const [own, styles] = [useOwnStyles(), useStyles()];
  const input = (field: Field) => (
    <FieldInput key={field.id} field={field} study={study} fault={study.fault(field)} onChange={onChange} />
  );
  const advanced = fields.filter((field) => field.advanced && !field.ask);
  return (
    <div className={styles.stack}>
      {fields.filter((field) => !advanced.includes(field)).map(input)}
      {advanced.length > 0 && (
        <Accordion
          collapsible
          defaultOpenItems={advanced.some((field) => study.fault(field)) ? ["more"] : []}
        >
          <AccordionItem value="more">
            <AccordionHeader className={own.more}>More options</AccordionHeader>
            <AccordionPanel className={mergeClasses(own.morePanel, styles.stack)}>
              {advanced.map(input)}
            </AccordionPanel>
          </AccordionItem>
        </Accordion>
      )}
    </div>
  );
}
