import { call, cellAt, column } from "../../support/formula";

/** The rows that were read, such as "10 F, 20 I 30, 40 S ×3". */
const read = (...args) =>
  call("LIFE.DATA", ...args)
    .slice(1)
    .map(([time, status, count, end, entry]) =>
      [time, status, end, count === 1 ? "" : `×${count}`, entry && `from ${entry}`].filter(Boolean).join(" "),
    )
    .join(", ");

const cell = (text) => (text === "_" ? "" : Number.isNaN(Number(text)) ? text : Number(text));
/** A range written as "a,b;c,d", with _ for an empty cell. */
const range = (text) => (text ? text.split(";").map((row) => row.split(",").map(cell)) : null);
/** Arguments written as ranges between bars. */
const given = (text) => text.split("|").map(range);

test.each([
  ["<100;<100;150", "100 L, 100 L, 150 F"],
  ["Hours;≤100;≥200;300 h+", "100 L, 200 S, 300 S"],
  ["<100;150|F;F", "100 L, 150 F"],
  ["10250:30;12000", "10250.5 F, 12000 F"],
  ["1200 h;1500;2100 hrs", "1200 F, 1500 F, 2100 F"],
  ["85 °C;10;20", "10 F, 20 F"],
  ["2024 data;10;20", "10 F, 20 F"],
  ["10,F;20,S", "10 F, 20 S"],
  ["Time,Falhou?;10,S;20,N", "10 F, 20 S"],
  ["time,Side;10,Left;20,Right", "10 F, 20 F"],
  ["time,Size;10,S;20,L", "10 F, 20 F"],
  ["time,Number of repairs;10,3;20,2", "10 F, 20 F"],
  ["n,time;1,10;2,20;3,30;4,40", "10 F, 20 F, 30 F, 40 F"],
  ["time,status,End of warranty;10,F,36;20,S,36", "10 F, 20 S"],
  ["time,Result;10,Failed;20,Failed|Status;F;S", "10 F, 20 S"],
  ["Failure time,Censored;10,0;20,1", "10 F, 20 S"],
  ["Last inspected,State,State end time;0,F,10;10,F,20;_,S,20", "10 L, 10 I 20, 20 S"],
  ["10;_;30|S;Left;Left||_;20;30", "10 S, 20 L, 30 L"],
  ["10;10|Left;Right||||Left", "10 L, 10 S"],
  ["10;20;30|L;W;_||||L;W", "10 F, 20 F, 30 S"],
  ["time,Shift;10,0;20,1", "10 F, 20 F"],
  ["time,Wheel;10,Left;20,Right", "10 F, 20 F"],
  ["time,Part;10,Suspension;20,Brakes", "10 F, 20 F"],
  ["time,Part;10,Failed;20,Running", "10 F, 20 S"],
  ["time,Cycle count,Cumulative count;10,500,1;20,900,2", "10 F, 20 F"],
  ["time,No.;10,2;20,3;30,1", "10 F, 20 F, 30 F"],
  ["time,Weight;10,72;20,72", "10 F, 20 F"],
  ["Start,End,time;5,15,10;15,35,20", "10 F, 20 F"],
  ["Start,End,Hours;45000,45010,240;45000,45020,480", "240 F, 480 F"],
  ["Start,time,end;45000,10,20;45001,20,30", "10 I 20, 20 I 30"],
  ["Hours,Power (W);10,500;20,750", "10 F, 20 F"],
  ["time,count,end;10,1,_;20,2,_", "10 F, 20 F ×2"],
  ["Distance,Status,# of units;10,F,2;20,No fail,9", "10 F ×2, 20 S ×9"],
  ["F,S;10,20;15,_", "10 F, 15 F, 20 S"],
  ["_;10;_|Exact;Interval;Right||5;20;30", "5 F, 10 I 20, 30 S"],
  ["_;_;_|F;L;S||5;20;30", "5 F, 20 L, 30 S"],
  ["_;10;30|F;F;S||5;20;_", "5 L, 10 I 20, 30 S"],
  ["1000 h test;10;20", "10 F, 20 F"],
  ["10;20;30||1;0;1", "10 F, 20 F ×0, 30 F"],
])("%s is read as %s", (args, wanted) => {
  expect(read(...given(args))).toBe(wanted);
});

/** What the user wrote, what they are told, what they then write, and what they meant all along. */
test.each([
  ["10;still running", /times row 2.*with \+ after it if still running/, "10;20+", "10 F, 20 S"],
  ["~100;200", /times row 1 is "~100"/, "100;200", "100 F, 200 F"],
  [
    "unknown;200|Failed;Failed",
    /times row 1 is "unknown".*Enter the unit's age/,
    "90;200|Failed;Failed",
    "90 F, 200 F",
  ],
  ["100-200;300", /times row 1.*use LIFE.DATA's ends/, "100;300|||200;300", "100 I 200, 300 F"],
  ["120 S;300", /times row 1.*with \+ after it/, "120+;300", "120 S, 300 F"],
  ["1200 h;90 d", /"90 d", in days, but "1200 h" is in hours. Convert/, "1200 h;2160 h", "1200 F, 2160 F"],
  ["Time (h);1200;90 d", /"90 d", in days, but "Time \(h\)"/, "Time (h);1200;2160", "1200 F, 2160 F"],
  ["1200;2 months", /name no unit/, "1200;1460", "1200 F, 1460 F"],
  ["400;10250:30", /may be days.*plain number of hours/, "9600;10250.5", "9600 F, 10250.5 F"],
  ["10 h|||2 d", /ends row 1.*one unit/, "10 h|||48 h", "10 I 48"],
  ["10;20|||20;running", /ends row 2.*leave it empty if it has not failed/, "10;20|||20;_", "10 I 20, 20 S"],
  ["10;20|I;I||20;_", /ends row 2.*S if it has not failed/, "10;20|I;S||20;_", "10 I 20, 20 S"],
  [
    "10;20|F;S||30;40",
    /times as entries and the ends as times/,
    "30;40|F;S|||10;20",
    "30 F from 10, 40 S from 20",
  ],
  ["0;0|F;S||30;40", /give those as times/, "30;40|F;S", "30 F, 40 S"],
  ["10|L||20", /Mark it I/, "10|I||20", "10 I 20"],
  ["10|I", /Give ends/, "10|I||20", "10 I 20"],
  ["10;20||2;many", /counts row 2.*Enter the number of units/, "10;20||2;9", "10 F ×2, 20 F ×9"],
  ["<10|S", /marked as a failure by </, "<10|F", "10 L"],
  ["Age;10;20|Censored;0;maybe", /Use F for a failure and S for/, "Age;10;20|Censored;0;S", "10 F, 20 S"],
  ["Age;10;20|cens;1;0", /Use F and S/, "Age;10;20|cens;S;F", "10 S, 20 F"],
  [
    "Age,State;10,Scrapped;20,Fitted",
    /failureCodes/,
    "Age,State;10,Scrapped;20,Fitted|||||Scrapped",
    "10 F, 20 S",
  ],
  ["time,failures;10,3", /belongs in counts/, "10||3", "10 F ×3"],
  [
    "time,flag;10,1;20,0",
    /Column 2 of times may tell.*status of F or S/,
    "time,flag;10,F;20,S",
    "10 F, 20 S",
  ],
  ["time,xq;10,x;20,_", /may tell which units failed/, "time,xq;10,F;20,S", "10 F, 20 S"],
  ["time,Number;10,2;20,50", /Column 2.*name it count/, "time,count;10,2;20,50", "10 F ×2, 20 F ×50"],
  ["Last inspection,Time;10,20", /Column 1.*name the columns time and end/, "time,end;10,20", "10 I 20"],
  ["1200 flight hours;1500", /times row 1 is "1200 flight hours"/, "1200;1500", "1200 F, 1500 F"],
  ["less than 100;150", /times row 1 is "less than 100"/, "<100;150", "100 L, 150 F"],
  ["Hours,Type;10,CM;20,PM", /may tell which units failed/, "Hours,Type;10,F;20,S", "10 F, 20 S"],
  [
    "Hours,At risk,Failed;10,50,1",
    /Column 2.*a row and a count for the units that left unfailed/,
    "Hours,Qty,State;10,1,F;10,49,S",
    "10 F, 10 S ×49",
  ],
  ["Hours,km;10,500", /two time columns.*Name the one to use time/, "Hours,time;10,500", "500 F"],
  [
    "Start,End;45000,45100",
    /look like dates.*name them time and end/,
    "time,end;45000,45100",
    "45000 I 45100",
  ],
  [
    "Month,Failures,Suspensions;6,2,30",
    /name the ages time/,
    "time,Failures,Suspensions;6,2,30",
    "6 F ×2, 6 S ×30",
  ],
  [
    "Unit,Hours;a,10;b,20;Total,30",
    /row 4, column 1 is "Total".*Leave it out/,
    "Unit,Hours;a,10;b,20",
    "10 F, 20 F",
  ],
  ["time,10,20;status,1,0", /TRANSPOSE/, "time,status;10,1;20,0", "10 F, 20 S"],
  [
    "10,F,2;20,S,3",
    /Column 2 of times holds a status.*name the columns/,
    "time,status,count;10,F,2;20,S,3",
    "10 F ×2, 20 S ×3",
  ],
  ["x,y;10,20", /two columns of ages failures and suspensions/, "failures,suspensions;10,20", "10 F, 20 S"],
  ["10;20|1;0|3", /Select the same rows/, "10;20|1;0|3;1", "10 F ×3, 20 S"],
])("%s is refused, and the advice leads to the right rows", (wrong, advice, mended, wanted) => {
  expect(() => read(...given(wrong))).toThrow(advice);
  expect(read(...given(mended))).toBe(wanted);
});

test("what a note can tell of is refused by a result that has none", () => {
  for (const args of [given("time,d;10,1;20,0;30,1"), given("10;20;30;40||2;_;_;3")]) {
    expect(cellAt(call("WEIBULL.MLE", ...args), "note")).toMatch(
      /every row counts as a failure|count of 0 or none/,
    );
    expect(() => call("KM.SURV", ...args)).toThrow(/may tell which units failed|counts row 2 is empty/);
  }
});

test.each([0, "", null])("in a tally, a count of %p is none", (empty) => {
  const survival = call("KM.SURV", column([10, 20, 30]), null, column([2, empty, 3]), 25);
  expect(survival.flat()).toBeNear([3 / 5]);
});

test("beside LIFE.DATA, a heading of labels is told from a label that would shift", () => {
  const table = call("LIFE.DATA", column([10, 20, 40]));
  const byCause = (...causes) => call("MODES.LOSS", table, column(causes));
  expect(cellAt(byCause("Component", "leak", "wear", "wear"), "wear", "mean life")).toBe(30);
  expect(() => byCause("Mode 1", "Mode 2", "Mode 3", "Mode 3")).toThrow(/beside the header/);
  const parts = column(["P-1", "P-20", "P-20", "P-3"]);
  expect(() => call("LIFE.BY", "exponential", parts, table)).toThrow(/beside the header/);
});

test("in a block of component lives, a dash is an unknown life, even all along the first row", () => {
  const lives = (none) => range(`a,b,c;9,${none},${none};3,4,6;5,5,9;4,7,7;8,9,8;6,5,11;7,10,12;2,3,5`);
  expect(call("PCA.SCREEN", lives("-"))).toEqual(call("PCA.SCREEN", lives("_")));
});

describe("labels beside lives", () => {
  const meanLives = (...args) =>
    Object.fromEntries(
      call("MODES.LOSS", ...args)
        .slice(1)
        .map((row) => [row[0], row[4]]),
    );

  test("stay with their rows past a count of 0, with a heading or none", () => {
    const table = call("LIFE.DATA", ...given("10;20;30||1;0;1"));
    for (const causes of ["leak;crack;wear", "Failure mode;leak;crack;wear"])
      expect(meanLives(table, range(causes))).toEqual({ leak: 10, wear: 30 });
  });

  test.each(["leak;_;wear", "_;_;wear"])(
    "are refused where a row with no age would shift them: %s",
    (causes) => {
      const times = range("10;_;30");
      expect(() => meanLives(call("LIFE.DATA", times), range(causes))).toThrow(/give the original columns/);
      expect(meanLives(times, range(causes)).wear).toBe(30);
    },
  );

  test("cannot run beside failures and suspensions in two columns", () => {
    expect(() => meanLives(range("Failures,Suspensions;10,20"), range("Cause;leak"))).toThrow(
      /in one column/,
    );
  });

  test("Suspension is a cause once running says what is not", () => {
    const data = given("10;20;30;40;50|Suspension;Brakes;Brakes;OK;-");
    expect(meanLives(...data)).toEqual({ Brakes: 25 });
    expect(call("MODES.FIT", "weibull", ...data)[1].at(-1)).toMatch(
      /"Suspension" was read as a suspension.*give running/,
    );
    expect(meanLives(...data, null, range("ok;-"))).toEqual({ Brakes: 25, Suspension: 10 });
  });
});

test.each([
  ["Weibull 2P", "weibull"],
  ["3-parameter Weibull", "weibull3"],
  ["Two-parameter Weibull distribution", "weibull"],
  ["Weibull_3P", "weibull3"],
  ["log-normal", "lognormal"],
  ["SEV", "gumbel"],
  ["Exponential_1P", "exponential"],
])("%s is %s", (spelling, name) => {
  const fit = (distribution) =>
    call("LIFE.FIT", distribution, column([12, 15, 19, 22, 30, 41]), null, null, "rry");
  expect(fit(spelling)).toEqual(fit(name));
});

test("a distribution that we lack is not taken for its neighbour", () => {
  for (const name of ["Exponential 2P", "3-parameter lognormal", "Weibull 1P"])
    expect(() => call("LIFE.FIT", name, column([1, 2]))).toThrow(/distribution cannot be/);
});
