# The full names for a path of PowerShell's, whose location and drives no other program knows.
function Resolve-File($Cmdlet, [string]$Path, [switch]$Wildcard) {
    # A drive that a script has made is visible only in that script's session state.
    $caller = [psmoduleinfo]::new($false)
    $caller.SessionState = $Cmdlet.SessionState
    $fault = $null
    try {
        $provider, $files = & $caller {
            param($Path, $Wildcard)
            $paths = $ExecutionContext.SessionState.Path
            $provider = $drive = $null
            if ($Wildcard -and [WildcardPattern]::ContainsWildcardCharacters($Path)) {
                $files = $paths.GetResolvedProviderPathFromPSPath($Path, [ref]$provider)
            } else {
                $files = $paths.GetUnresolvedProviderPathFromPSPath($Path, [ref]$provider, [ref]$drive)
            }
            $provider, $files
        } $Path $Wildcard
        if (-not $files) { $fault = "No file matches $Path. If it has no wildcards, use -LiteralPath." }
        elseif ($provider.Name -ne 'FileSystem') { $fault = "$Path is not in the file system." }
    } catch {
        $fault = $_.Exception.GetBaseException().Message
    }
    if (-not $fault) { return $files }
    $Cmdlet.WriteError((New-ErrorRecord FILE_ACCESS $fault ObjectNotFound @{ file = $Path }))
}
