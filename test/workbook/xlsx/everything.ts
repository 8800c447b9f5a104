const range = (address) => ({ sheet: 'O\'Hare "A"', address });
const frame = { left: 300, top: 20, width: 360, height: 220 };

/** A workbook with one of everything that a save must keep. The saved fixture of version 0.1 holds it. */
export const EVERYTHING = {
  activeSheet: 1,
  styles: [
    {
      bold: true,
      color: "#0F548C",
      fill: "#EBF3FC",
      borders: { bottom: { style: "thin", color: "#B4D6FA" } },
    },
    { numberFormat: '0.0 "h"', horizontalAlignment: "right", indent: 1 },
    {
      fontName: "Arial",
      fontSize: 9,
      italic: true,
      underline: true,
      strikethrough: true,
      wrapText: true,
      verticalAlignment: "top",
    },
  ],
  names: [
    { name: "Hours", formula: "='O''Hare \"A\"'!$A$2:$A$4", comment: "<b>x</b>" },
    { name: "_fit", formula: "='=1+1'!$A$1#", sheet: "=1+1", hidden: true },
  ],
  customXmlParts: [
    {
      id: "{0B0E4A52-1111-4222-8333-944455556666}",
      xml: '<a xmlns="urn:example">\r\n é &amp; <![CDATA[<b>]]></a>',
    },
    { id: "{0B0E4A52-1111-4222-8333-944455556667}", xml: "<second/>" },
  ],
  sheets: [
    {
      name: 'O\'Hare "A"',
      cells: [
        { row: 0, column: 0, value: "=1+1", style: 0 },
        { row: 0, column: 1, value: "<b>x</b>", style: 0 },
        { row: 0, column: 2, style: 0 },
        { row: 1, column: 0, value: 8.5, style: 1 },
        { row: 1, column: 1, value: 0.1 },
        { row: 1, column: 2, value: "007" },
        { row: 2, column: 0, value: 12, style: 1 },
        { row: 2, column: 1, value: 0.30000000000000004 },
        { row: 2, column: 2, value: " _x000D_\r\n\u0001😀 " },
        { row: 3, column: 0, value: 30, style: 1 },
        { row: 3, column: 1, value: 0.9 },
        { row: 3, column: 2, value: true },
        { row: 5, column: 0, value: "A note", style: 2 },
      ],
      tabColor: "#107C41",
      columnWidths: { 0: 90, 2: 61.5 },
      rowHeights: { 0: 24, 9: 30 },
      hiddenColumns: [3],
      merges: ["A6:C7"],
      frozen: { rows: 1, columns: 0 },
      lists: [{ address: "C9", values: ["weibull", 'a "b"'] }],
      colorScales: [
        {
          address: "B2:B4",
          stops: [
            { value: -1, color: "#F1A17C" },
            { value: 1, color: "#7FB2E5" },
          ],
        },
      ],
    },
    {
      name: "=1+1",
      cells: [
        {
          row: 0,
          column: 0,
          formula: "=LIFE.SURV(WEIBULL.MLE(Hours),{10,20})",
          value: 0.75,
          spill: { rows: 1, columns: 2 },
        },
        { row: 0, column: 1, value: 0.35 },
        { row: 1, column: 0, formula: "=SUM(A1#)", value: 1.1 },
        { row: 2, column: 0, formula: '=IF(A2>1,"","x")', value: "" },
        { row: 3, column: 0, formula: "=NA()", value: { error: "#N/A" } },
      ],
      showGridlines: false,
      defaultColumnWidth: 66,
      defaultRowHeight: 18,
      print: { orientation: "landscape", fitToPages: { wide: 1, tall: 0 }, area: "A:L", titleRows: "1:2" },
      charts: [
        {
          ...frame,
          name: "Plot",
          altText: "Probability plot",
          chartType: "XYScatter",
          title: { text: "<b>x</b>", font: { size: 12 } },
          legend: { position: "Bottom" },
          categoryAxis: {
            title: { text: "Hours" },
            scaleType: "Logarithmic",
            minimum: 1,
            maximum: 100,
            tickLabelPosition: "Low",
          },
          valueAxis: {
            numberFormat: "0%",
            majorUnit: 0.25,
            position: 0.5,
            majorGridlines: { color: "#E1E1E1" },
            line: { lineStyle: "None" },
          },
          series: [
            {
              name: "=1+1",
              xValues: range("A2:A4"),
              values: range("B2:B4"),
              markerStyle: "Diamond",
              markerSize: 7,
              markerBackgroundColor: "#C50F1F",
            },
            {
              name: "Fit",
              chartType: "XYScatterLinesNoMarkers",
              xValues: range("A2:A4"),
              values: range("B2:B4"),
              line: { lineStyle: "Dash", color: "#0F6CBD", weight: 2 },
              pointLabels: {
                0: { cell: range("C2"), position: "Left" },
                2: { text: "last", position: "Top" },
              },
              hiddenInLegend: true,
            },
          ],
        },
        {
          ...frame,
          top: 250,
          name: "Pareto",
          chartType: "ColumnClustered",
          categoryAxis: {},
          valueAxis: {},
          secondaryValueAxis: { maximum: 1 },
          series: [
            {
              name: "Count",
              values: range("A2:A4"),
              fill: "#0F6CBD",
              gapWidth: 40,
              dataLabels: { showValue: true, position: "OutsideEnd" },
            },
            { name: "Share", chartType: "LineMarkers", axisGroup: "Secondary", values: range("B2:B4") },
          ],
        },
        {
          ...frame,
          top: 480,
          name: "Bars",
          chartType: "BarClustered",
          categoryAxis: { reversePlotOrder: true },
          valueAxis: {},
          series: [{ name: "Count", xValues: range("A1:B1"), values: range("A2:B2") }],
        },
      ],
    },
    { name: "<b>x<b>", cells: [], hidden: true, hiddenRows: [2] },
  ],
};
