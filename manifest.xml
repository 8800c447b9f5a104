<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <!-- Workbooks record this id, so it never changes. -->
  <Id>6275311a-dd3f-4727-8f9c-a9d3f85784cf</Id>
  <!-- Office refuses a version below 1, so the build writes "1." and then the package's version. -->
  <Version>1.0.0.0</Version>
  <ProviderName>Wearout</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Wearout"/>
  <Description DefaultValue="Reliability analysis of your failure records: how long it lasts, whether the lot passes, and when to replace it."/>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/help/index.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <!-- CustomFunctionsRuntime is left out, as in Microsoft's manifests for a shared runtime. -->
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
      <Set Name="ExcelApi" MinVersion="1.12"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <!-- One page runs the functions, the pane and the ribbon button, and lives on when the pane is closed. -->
        <Runtimes>
          <Runtime resid="Wearout.Page" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Wearout.Script"/>
            </Script>
            <Page>
              <SourceLocation resid="Wearout.Page"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Wearout.Metadata"/>
            </Metadata>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="Wearout.Welcome"/>
            <Description resid="Wearout.FirstStep"/>
            <LearnMoreUrl resid="Wearout.Help"/>
          </GetStarted>
          <FunctionFile resid="Wearout.Page"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Wearout.Group">
                <Label resid="Wearout.GroupName"/>
                <Icon>
                  <bt:Image size="16" resid="Wearout.Icon16"/>
                  <bt:Image size="32" resid="Wearout.Icon32"/>
                  <bt:Image size="80" resid="Wearout.Icon80"/>
                </Icon>
                <Control xsi:type="Button" id="Wearout.OpenPane">
                  <Label resid="Wearout.Name"/>
                  <Supertip>
                    <Title resid="Wearout.Name"/>
                    <Description resid="Wearout.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Wearout.Icon16"/>
                    <bt:Image size="32" resid="Wearout.Icon32"/>
                    <bt:Image size="80" resid="Wearout.Icon80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Wearout.Page"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
          <ExtensionPoint xsi:type="ContextMenu">
            <OfficeMenu id="ContextMenuCell">
              <Control xsi:type="Button" id="Wearout.Analyse">
                <Label resid="Wearout.Analyse"/>
                <Supertip>
                  <Title resid="Wearout.Analyse"/>
                  <Description resid="Wearout.Tip"/>
                </Supertip>
                <Icon>
                  <bt:Image size="16" resid="Wearout.Icon16"/>
                  <bt:Image size="32" resid="Wearout.Icon32"/>
                  <bt:Image size="80" resid="Wearout.Icon80"/>
                </Icon>
                <Action xsi:type="ExecuteFunction">
                  <FunctionName>analyseSelection</FunctionName>
                </Action>
              </Control>
            </OfficeMenu>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Wearout.Icon16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Wearout.Icon32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Wearout.Icon80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Wearout.Page" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Wearout.Script" DefaultValue="https://localhost:3000/functions.js"/>
        <bt:Url id="Wearout.Metadata" DefaultValue="https://localhost:3000/functions.json"/>
        <bt:Url id="Wearout.Help" DefaultValue="https://localhost:3000/help/index.html"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Wearout.Name" DefaultValue="Wearout"/>
        <bt:String id="Wearout.Analyse" DefaultValue="Analyse with Wearout"/>
        <bt:String id="Wearout.GroupName" DefaultValue="Reliability"/>
        <bt:String id="Wearout.Welcome" DefaultValue="Wearout is ready"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Wearout.FirstStep" DefaultValue="Select your failure records, then choose Wearout on the Home tab."/>
        <bt:String id="Wearout.Tip" DefaultValue="Turn failure records into a report of live formulas and charts, or open this workbook's analyses."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
