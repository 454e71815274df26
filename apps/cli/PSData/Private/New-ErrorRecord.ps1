# The target of every error has the same properties, whichever of them are known.
function New-ErrorRecord([string]$Code, [string]$Message, [Management.Automation.ErrorCategory]$Category, $Place = @{}) {
    $target = [pscustomobject]@{
        Code = $Code
        File = $Place['file']
        Line = $Place['line']
        Column = $Place['column']
        Path = $Place['path']
    }
    [Management.Automation.ErrorRecord]::new([Exception]::new($Message), $Code, $Category, $target)
}
