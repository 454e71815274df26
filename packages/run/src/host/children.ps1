# Kills the programs that were started since a time, and those that they started.
function Stop-Children([datetime] $Since) {
    if ($Shared['OnWindows']) {
        # A process may end by itself at any point.
        $ErrorActionPreference = 'SilentlyContinue'
        foreach ($child in Get-CimInstance Win32_Process -Filter "ParentProcessId = $PID") {
            if ($child.CreationDate.ToUniversalTime() -lt $Since) { continue }
            $null = & "$env:SystemRoot\System32\taskkill.exe" /PID $child.ProcessId /T /F
        }
        return
    }
    # Node gave PowerShell a Unix session of its own, which also holds children whose parent is gone.
    $libc = $Shared['Libc']
    $session = $libc::getsid(0)
    foreach ($process in [Diagnostics.Process]::GetProcesses()) {
        if ($process.Id -eq $PID -or $libc::getsid($process.Id) -ne $session) { continue }
        # Linux rounds a start down to 10 ms.
        try { if ($process.StartTime.ToUniversalTime() -ge $Since.AddMilliseconds(-10)) { $process.Kill($true) } } catch { <# It has ended. #> }
    }
}
