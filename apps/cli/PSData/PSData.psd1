@{
    RootModule = 'PSData.psm1'
    # The build writes the version of the psdata package here.
    ModuleVersion = '0.0.0'
    GUID = '06e7ac04-2a09-474a-965d-c25b0202d1c6'
    Author = 'psdata'
    Description = 'Reads, writes and edits PowerShell data without running it. Needs Node 20 or newer.'
    PowerShellVersion = '5.1'
    CompatiblePSEditions = @('Desktop', 'Core')
    FunctionsToExport = @(
        'ConvertFrom-PSData'
        'ConvertTo-PSData'
        'Export-PSData'
        'Import-PSData'
        'Set-PSDataValue'
    )
    CmdletsToExport = @()
    VariablesToExport = @()
    AliasesToExport = @()
}
