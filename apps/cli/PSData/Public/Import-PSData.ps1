<#
.SYNOPSIS
Gives the value of a .psd1 file, without running it.
.DESCRIPTION
Unlike Import-PowerShellDataFile, it keeps the order of keys, has no limit of 500 keys, and reads
casts, operators and the commands of the Metadata module. A file that cannot be read gives an error
with its line and column, and does not stop the others.
.EXAMPLE
(Import-PSData settings.psd1).Keys

Lists the keys in the order of the file.
.EXAMPLE
Get-ChildItem -Filter *.psd1 | Import-PSData -Variable @{ 'env:ARCH' = $env:ARCH }

Reads several files, and gives a value to a variable that they use.
.LINK
Export-PSData
#>
function Import-PSData {
    [CmdletBinding(DefaultParameterSetName = 'Path', PositionalBinding = $false)]
    param(
        # The files to read.
        [Parameter(Mandatory, Position = 0, ValueFromPipeline, ParameterSetName = 'Path')]
        [SupportsWildcards()]
        [string[]]$Path,

        # The files to read, with no wildcards.
        [Parameter(Mandatory, ValueFromPipelineByPropertyName, ParameterSetName = 'LiteralPath')]
        [Alias('PSPath')]
        [string[]]$LiteralPath,

        # The encoding of a file without a BOM, such as windows-1251. By default it is detected.
        [string]$Encoding,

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
    begin { Use-CallerPreference $PSCmdlet }
    process {
        $hasWildcards = $PSCmdlet.ParameterSetName -eq 'Path'
        $given = if ($hasWildcards) { $Path } else { $LiteralPath }
        foreach ($each in $given) {
            foreach ($file in Resolve-File $PSCmdlet $each -Wildcard:$hasWildcards) {
                Invoke-Request $PSCmdlet @{ File = $file } -Enumerate:(-not $NoEnumerate)
            }
        }
    }
}
