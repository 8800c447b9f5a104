import type { Host } from "./host";

/** The newest version of each requirement set that the add-in may count on. */
const REQUIREMENT_SETS: Record<string, number> = {
  ExcelApi: 12,
  CustomFunctionsRuntime: 3,
  SharedRuntime: 1,
};

function isSetSupported(name: string, version: string | number = "1.1"): boolean {
  const [major, minor = 0] = String(version).split(".").map(Number);
  return major === 1 && minor <= REQUIREMENT_SETS[name];
}

function officeTheme(isDark: boolean): Partial<Office.OfficeTheme> {
  const [background, foreground] = isDark ? ["#262626", "#FFFFFF"] : ["#FFFFFF", "#242424"];
  return {
    bodyBackgroundColor: background,
    bodyForegroundColor: foreground,
    controlBackgroundColor: background,
    controlForegroundColor: foreground,
    isDarkTheme: isDark,
  };
}

/** The `Office` global. As in Excel, its context is empty until it is `ready`. */
export function office(host: Host, ready: Promise<void>) {
  const info = {
    host: "Excel" as unknown as Office.HostType,
    platform: host.platform as unknown as Office.PlatformType,
  };
  const context: Partial<Office.Context> = {};
  const filled = ready.then(() => {
    Object.assign(context, {
      ...info,
      displayLanguage: "en-US",
      diagnostics: { ...info, version: "playground" },
      officeTheme: officeTheme(host.isDark) as Office.OfficeTheme,
      requirements: { isSetSupported },
    } satisfies Partial<Office.Context>);
  });
  const onReady: typeof Office.onReady = async (callback) => {
    await filled;
    callback?.(info);
    return info;
  };
  return {
    context,
    onReady,
    HostType: { Excel: "Excel" },
    PlatformType: { PC: "PC", Mac: "Mac", OfficeOnline: "OfficeOnline" },
  };
}
