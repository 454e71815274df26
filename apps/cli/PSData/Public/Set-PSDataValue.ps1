<#
.SYNOPSIS
Changes or adds a value in a .psd1 file, and leaves the rest as it is.
.DESCRIPTION
Comments, layout, line ends and the encoding are kept. The file is saved wholly or not at all.
.EXAMPLE
Set-PSDataValue Kiln.psd1 PrivateData.PSData.Tags 'kiln', 'glaze'

Sets a list in a module manifest.
.LINK
Import-PSData
#>
function Set-PSDataValue {
    [CmdletBinding(SupportsShouldProcess, PositionalBinding = $false)]
    param(
        # The file to edit. It has no wildcards.
        [Parameter(Mandatory, Position = 0, ValueFromPipelineByPropertyName)]
        [Alias('LiteralPath', 'PSPath')]
        [string]$Path,

        # A key, or a path such as PrivateData.PSData.Tags[0]. Every value that it matches is set.
        [Parameter(Mandatory, Position = 1)]
        [ValidatePattern('\S')]
        [string]$Key,

        # The new value.
        [Parameter(Mandatory, Position = 2)]
        [AllowNull()][AllowEmptyString()][AllowEmptyCollection()]
        [object]$Value,

        # Keeps types such as [version] by a cast, which a module manifest may not have. Without
        # it, the value is what ConvertTo-PSData writes by default.
        [switch]$KeepType,

        # How many .NET objects inside one another get their properties written. A deeper one is
        # written as its text. Lists, tables and custom objects do not count.
        [ValidateRange(1, 47)]
        [int]$Depth = 2,

        # The encoding of a file without a BOM, such as windows-1251. By default it is detected.
        [string]$Encoding
    )
    begin { Use-CallerPreference $PSCmdlet }
    process {
        $file = Resolve-File $PSCmdlet $Path
        if ($file -and $PSCmdlet.ShouldProcess($file, "Set $Key")) {
            Invoke-Request $PSCmdlet @{ File = $file; Value = $Value; Depth = $Depth }
        }
    }
}
