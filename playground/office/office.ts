import type { Host } from "./host";

/** The newest version of each requirement set. In harsh mode only the PC is as old as the manifest allows. */
function requirements({ platform, hardships }: Host): Office.RequirementSetSupport {
  const newest: Record<string, number> = {
    ExcelApi: hardships.isHarsh && platform !== "PC" ? 20 : 12,
    CustomFunctionsRuntime: 3,
    SharedRuntime: 1,
  };
  return {
    isSetSupported(name: string, version: string | number = "1.1") {
      const [major, minor = 0] = String(version).split(".").map(Number);
      return major === 1 && minor <= newest[name];
    },
  };
}

/** The playground stores no settings, since it has no cache for them to clear. */
function settings({ hardships }: Host) {
  return {
    set: (name: string) => void hardships.seen.add(name),
    saveAsync: (done: () => void) => done(),
  };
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
      requirements: requirements(host),
      document: { settings: settings(host) } as unknown as Office.Document,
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
    // The grid has no cell menu of ours, so tests call what is associated.
    actions: { associate: (name: string, action: unknown) => Object.assign(window, { [name]: action }) },
    addin: { showAsTaskpane: () => filled },
    HostType: { Excel: "Excel" },
    PlatformType: { PC: "PC", Mac: "Mac", OfficeOnline: "OfficeOnline" },
  };
}
