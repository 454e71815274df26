<#
.SYNOPSIS
Gives the value of PowerShell data text, without running it.
.DESCRIPTION
Values keep their types, and tables the order of their keys. Text that would have to be run is an
error with its line and column.
.EXAMPLE
'@{ Limit = 20MB; Since = [version]"1.10" }' | ConvertFrom-PSData

Gives an ordered table with a number and a version.
.LINK
ConvertTo-PSData
#>
function ConvertFrom-PSData {
    [CmdletBinding(PositionalBinding = $false)]
    param(
        # The text. Several strings are the lines of one text.
        [Parameter(Mandatory, Position = 0, ValueFromPipeline)]
        [AllowEmptyString()]
        [string[]]$InputObject,

        # The values of variables that the text uses, such as @{ 'env:ARCH' = 'arm' }. Neither the
        # session's variables nor the environment are read.
        [hashtable]$Variable,

        # What to do with a value that cannot be worked out without running it. Keep gives its text.
        [ValidateSet('Error', 'Keep')]
        [string]$Unresolved,

        # What the text may use, by default Full. Restricted allows only what a module manifest may.
        [ValidateSet('Restricted', 'Constrained', 'Full')]
        [string]$LanguageMode,

        # Gives a list as one object, so that one of a single item or none stays a list.
        [switch]$NoEnumerate
    )
    begin {
        Use-CallerPreference $PSCmdlet
        $lines = [Collections.Generic.List[string]]::new()
    }
    process { $lines.AddRange($InputObject) }
    end {
        if ($lines.Count -eq 0) { return }
        Invoke-Request $PSCmdlet @{ Text = $lines -join "`n" } -Enumerate:(-not $NoEnumerate)
    }
}
