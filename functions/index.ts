import { FUNCTIONS } from "./catalog";
import { isFault, type Fault } from "./cells/grid";
import { calculate } from "./runtime/calculate";

function excelError({ code, message }: Fault): CustomFunctions.Error {
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(code === "#N/A" ? notAvailable : invalidValue, message);
}

for (const { id, parameters } of FUNCTIONS) {
  CustomFunctions.associate(id, async (...args: unknown[]) => {
    const outcome = await calculate(id, args.slice(0, parameters.length));
    if (isFault(outcome)) throw excelError(outcome);
    return outcome.map((row) => row.map((cell) => (isFault(cell) ? excelError(cell) : cell)));
  });
}
