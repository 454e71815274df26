<#
.SYNOPSIS
Gives the PowerShell expression for a value.
.DESCRIPTION
PowerShell reads the text back as the same value, with the types that the language mode allows.
A value with no faithful spelling, such as a SecureString, is an error that names its path.
.EXAMPLE
[ordered]@{ Name = "O'Neil"; Ports = 80, 443 } | ConvertTo-PSData

Gives text that Import-PowerShellDataFile can load.
.EXAMPLE
Get-Item . | Select-Object Name, LastWriteTime | ConvertTo-PSData -LanguageMode Full

Keeps the types of the object and its date.
.LINK
ConvertFrom-PSData
#>
function ConvertTo-PSData {
    [CmdletBinding(PositionalBinding = $false)]
    [OutputType([string])]
    param(
        # The value. From the pipeline, one object is itself, and any other number of them a list.
        [Parameter(Mandatory, Position = 0, ValueFromPipeline)]
        [AllowNull()][AllowEmptyString()][AllowEmptyCollection()]
        [object]$InputObject,

        # Where the text must load, and so which types it keeps. Restricted, the default, suits
        # Import-PowerShellDataFile and module manifests. Full keeps every type.
        [ValidateSet('Restricted', 'Constrained', 'Full')]
        [string]$LanguageMode,

        # Writes dates, GUIDs, objects and SecureStrings as the Metadata module does.
        [ValidateSet('Metadata')]
        [string]$Dialect,

        # How many .NET objects inside one another get their properties written. A deeper one is
        # written as its text. Lists, tables and custom objects do not count.
        [ValidateRange(1, 47)]
        [int]$Depth = 2,

        # Writes a list even if the pipeline gives one object.
        [switch]$AsArray,

        # The levels to spread over lines, by default all. 0 is one line, and -1 also has no spaces.
        [ValidateRange(-1, 500)]
        [int]$ExpandDepth,

        # Also spreads a collection of one value.
        [switch]$ExpandSingleton,

        # Puts a cast before every value. Not in restricted mode.
        [switch]$Explicit,

        # Writes [System.Int32] for [int]. Not in restricted mode.
        [switch]$FullTypeName,

        # Shows the properties of dates, versions and the like. For reading, not for rebuilding.
        [switch]$HighFidelity,

        # One level of indentation: a count of spaces, by default 4, or Tab.
        [string]$Indent,

        # The line end, by default LF.
        [ValidateSet('LF', 'CRLF')]
        [string]$NewLine,

        # Which keys get quotes. Consistent quotes all keys of a table if one needs it.
        [ValidateSet('As-Needed', 'Consistent', 'Always')]
        [string]$QuoteKeys,

        # Lines up the = signs.
        [switch]$Align,

        # Sorts the keys. A hashtable has no order of its own.
        [switch]$SortKeys,

        # Writes other characters than ASCII as escapes.
        [switch]$Ascii
    )
    begin {
        Use-CallerPreference $PSCmdlet
        $objects = [Collections.Generic.List[object]]::new()
    }
    process { $objects.Add($InputObject) }
    end { Invoke-Request $PSCmdlet (New-WriteRequest $objects $Depth $AsArray) }
}
