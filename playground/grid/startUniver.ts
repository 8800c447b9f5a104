import type { Injector } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import type { FunctionMetadata } from "../calculation/customFunctions";
import * as Univer from "../univer";

export interface Engine {
  readonly api: FUniver;
  readonly injector: Injector;
}

/** Commands whose effects the playground would not keep. */
const HIDDEN_MENUS = [
  "sheet.command.set-text-rotation",
  "sheet.command.set-shrink-to-fit",
  "sheet.contextMenu.permission",
  "sheet.command.add-range-protection-from-toolbar",
  "sheet.command.add-range-protection-from-sheet-bar",
  "sheet.command.delete-worksheet-protection-from-sheet-bar",
  "sheet.command.change-sheet-protection-from-sheet-bar",
  "sheet.command.view-sheet-permission-from-sheet-bar",
  "formula-ui.operation.calculation-options",
];

const GREENS = {
  50: "#F1FAF4",
  100: "#DFF3E6",
  200: "#BFE5CC",
  300: "#8FD0A8",
  400: "#37A660",
  500: "#218D51",
  600: "#107C41",
  700: "#0F703B",
  800: "#0C5F32",
  900: "#094624",
};

export function startUniver(container: HTMLElement, isDark: boolean): Engine {
  const univer = new Univer.Univer({
    theme: { ...Univer.defaultTheme, primary: GREENS },
    darkMode: isDark,
    locale: Univer.LocaleType.EN_US,
    locales: { [Univer.LocaleType.EN_US]: Univer.english },
    logLevel: Univer.LogLevel.ERROR,
  });
  const { plugins } = Univer.UniverSheetsCorePreset({
    container,
    ribbonType: "simple",
    menu: Object.fromEntries(HIDDEN_MENUS.map((id) => [id, { hidden: true }])),
    footer: { menus: false },
    // Univer would flag every month such as 1997-02 as a number stored as text.
    sheets: { disableForceStringMark: true, disableForceStringAlert: true },
    disableTextFormatMark: true,
    disableTextFormatAlert: true,
  });
  for (const plugin of plugins) {
    if (Array.isArray(plugin)) univer.registerPlugin(plugin[0], plugin[1]);
    else univer.registerPlugin(plugin);
  }
  return { api: Univer.FUniver.newAPI(univer), injector: univer.__getInjector() };
}

/** Gives the formula editor the functions' names and help. */
export function describeFunctions({ injector }: Engine, functions: readonly FunctionMetadata[]): void {
  injector.get(Univer.IDescriptionService).registerDescriptions(
    functions.map(({ name, description, parameters }) => ({
      functionName: name,
      functionType: Univer.FunctionType.User,
      description,
      abstract: description.split(/(?<=[.?]) (?=[A-Z])/)[0],
      functionParameter: parameters.map((parameter) => ({
        name: parameter.name,
        detail: parameter.description,
        example: parameter.name,
        require: parameter.optional ? 0 : 1,
        repeat: 0,
      })),
    })),
  );
}
