import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { counted } from "../../../src/wording";
import { firstRows, rowCount } from "../../formula/value";
import { displayFor, displaysFor, shown } from "../../report/formats";
import type { Table } from "../../report/report";
import { cellIn, valueOf, type Results } from "../../report/results";
import { HEAT, isError, type Cell } from "../../sheet/plan";
import { useStyles } from "../styles";

const MOST_ROWS = 100;
const rule = `1px solid ${tokens.colorNeutralStroke3}`;

const useOwnStyles = makeStyles({
  figures: {
    margin: 0,
    fontSize: "13px",
    "& div": {
      display: "flex",
      justifyContent: "space-between",
      gap: "12px",
      padding: "3px 0",
      borderBottom: rule,
    },
    "& dd": {
      margin: 0,
      fontWeight: tokens.fontWeightSemibold,
      fontVariantNumeric: "tabular-nums",
      whiteSpace: "nowrap",
    },
  },
  header: { "& button": { paddingLeft: 0, minHeight: "32px" } },
  panel: { margin: "0 0 12px" },
  scroller: { overflow: "auto", maxHeight: "320px" },
  table: {
    borderCollapse: "collapse",
    minWidth: "100%",
    fontSize: tokens.fontSizeBase200,
    fontVariantNumeric: "tabular-nums",
    whiteSpace: "nowrap",
    "& th, & td": { padding: "2px 6px", textAlign: "right", borderBottom: rule },
    "& thead th": { fontWeight: tokens.fontWeightSemibold },
    "& tr > :first-child": {
      position: "sticky",
      left: 0,
      paddingLeft: 0,
      textAlign: "left",
      backgroundColor: tokens.colorNeutralBackground1,
    },
    "& tbody th": {
      fontWeight: tokens.fontWeightRegular,
      maxWidth: "140px",
      overflow: "hidden",
      textOverflow: "ellipsis",
    },
  },
});

export function Figures({ results }: { results: Results }) {
  const own = useOwnStyles();
  return (
    <dl className={own.figures}>
      {results.report.figures.map(({ label, value, format }) => {
        const cell = cellIn(results, value);
        return (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{shown(cell, displayFor(format, [cell])) || "–"}</dd>
          </div>
        );
      })}
    </dl>
  );
}

function heat(cell: Cell) {
  if (typeof cell !== "number") return undefined;
  return {
    color: "#000",
    backgroundColor: `color-mix(in srgb, ${HEAT[cell < 0 ? 0 : 2]} ${Math.min(100, Math.abs(100 * cell))}%, ${HEAT[1]})`,
  };
}

function Grid({ results, table }: { results: Results; table: Table }) {
  const [own, styles] = [useOwnStyles(), useStyles()];
  const value = valueOf(results, table.value);
  const [first] = value.cells;
  if (isError(first))
    return <p className={styles.quiet}>{first.message ?? "There is no such table for these data."}</p>;
  const [header, ...body] = firstRows(value, MOST_ROWS + 1);
  const displays = displaysFor(table, value, body.length);
  const more = rowCount(value) - 1 - body.length;
  return (
    <>
      <div className={own.scroller} role="group" aria-label={table.title} tabIndex={0}>
        <table className={own.table}>
          <thead>
            <tr>
              {header.map((cell, c) => (cell === "" ? <td key={c} /> : <th key={c}>{String(cell)}</th>))}
            </tr>
          </thead>
          <tbody>
            {body.map(([label, ...cells], r) => (
              <tr key={r}>
                <th scope="row">{shown(label, displays[r][0])}</th>
                {cells.map((cell, c) => (
                  <td key={c} style={table.heatMap ? heat(cell) : undefined}>
                    {shown(cell, displays[r][c + 1])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {more > 0 && <p className={styles.quiet}>The report has {counted(more, "more row")}.</p>}
    </>
  );
}

export function Tables({ results }: { results: Results }) {
  const own = useOwnStyles();
  return (
    <Accordion multiple collapsible defaultOpenItems={[0]}>
      {results.report.tables.map((table, index) => (
        <AccordionItem key={table.title} value={index}>
          <AccordionHeader className={own.header}>{table.title}</AccordionHeader>
          <AccordionPanel className={own.panel}>
            <Grid results={results} table={table} />
          </AccordionPanel>
        </AccordionItem>
      ))}
    </Accordion>
  );
}
