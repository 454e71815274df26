<#
.SYNOPSIS
Writes a value to a .psd1 file.
.DESCRIPTION
The text is that of ConvertTo-PSData. The file is replaced wholly or not at all. It is UTF-8, with a
BOM if it is not ASCII. If the pipeline gives nothing, the file is left alone unless -AsArray is given.
.EXAMPLE
[ordered]@{ Cone = 6; Glazes = 'Ash', 'Celadon' } | Export-PSData settings.psd1

Writes a file that Import-PowerShellDataFile can load.
.LINK
Import-PSData
#>
function Export-PSData {
    [CmdletBinding(SupportsShouldProcess, PositionalBinding = $false)]
    param(
        # The file to write. It has no wildcards.
        [Parameter(Mandatory, Position = 0)]
        [Alias('LiteralPath')]
        [string]$Path,

        # The value. From the pipeline, one object is itself, and several are a list.
        [Parameter(Mandatory, Position = 1, ValueFromPipeline)]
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
    end {
        $file = Resolve-File $PSCmdlet $Path
        if (-not $file) { return }
        # A command that fails leaves the pipeline empty.
        if ($objects.Count -eq 0 -and -not $AsArray) {
            $PSCmdlet.WriteWarning("${file}: There is no input, so the file is left alone. For an empty list, use -AsArray.")
        } elseif ($PSCmdlet.ShouldProcess($file)) {
            Invoke-Request $PSCmdlet ((New-WriteRequest $objects $Depth $AsArray) + @{ File = $file })
        }
    }
}
