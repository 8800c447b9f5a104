import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { counted } from "../../../src/wording";
import { firstRows, rowCount } from "../../../analysis/formula/value";
import { displayFor, displaysFor, shown } from "../../../analysis/report/formats";
import type { Table } from "../../../analysis/report/report";
import { cellIn, textIn, valueOf, type Results } from "../../../analysis/report/results";
import { isError, type Cell } from "../../../analysis/cell";
import { HEAT } from "../../../analysis/report/plan";
import { useStyles } from "../styles";

const MOST_ROWS = 100;
const WORDS = { textAlign: "left", whiteSpace: "normal", minWidth: "160px" } as const;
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
      {results.report.figures.map(({ label, value, format }, index) => {
        const cell = cellIn(results, value);
        return (
          <div key={index}>
            <dt>{textIn(results, label)}</dt>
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
  // Advice matters most, and at the far right of a narrow pane it would go unseen.
  const isWords = (c: number) => Number(table.formats[c] === "words");
  const order = [...header.keys()].slice(1).sort((a, b) => isWords(b) - isWords(a));
  const more = rowCount(value) - 1 - body.length;
  return (
    <>
      <div className={own.scroller} role="group" aria-label={table.title} tabIndex={0}>
        <table className={own.table}>
          <thead>
            <tr>
              {[0, ...order].map((c) =>
                header[c] === "" ? (
                  <td key={c} />
                ) : (
                  <th key={c} style={isWords(c) ? WORDS : undefined}>
                    {String(header[c])}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {body.map((cells, r) => (
              <tr key={r}>
                <th scope="row" title={shown(cells[0], displays[r][0])}>
                  {shown(cells[0], displays[r][0])}
                </th>
                {order.map((c) => (
                  <td key={c} style={isWords(c) ? WORDS : table.heatMap ? heat(cells[c]) : undefined}>
                    {shown(cells[c], displays[r][c])}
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
  const open = [0, results.report.tables.findIndex(({ heatMap }) => heatMap)];
  return (
    <Accordion multiple collapsible defaultOpenItems={open}>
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
