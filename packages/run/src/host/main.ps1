# Serves Node until standard input ends. Scripts run in a second runspace, on another thread, so this
# one can hear of a timeout or of Node's death whatever they do.

$ErrorActionPreference = 'Stop'
$opened = [datetime]::UtcNow

$Runspace = [runspacefactory]::CreateRunspace([initialsessionstate]::CreateDefault2())
$Runspace.ThreadOptions = 'ReuseThread'
if ($Shared['OnWindows']) { $Runspace.ApartmentState = 'STA' }
$Runspace.Open()

# Its part of the host is a module, where a script's variables, functions and settings do not reach.
$setUp = [powershell]::Create()
$setUp.Runspace = $Runspace
$null = $setUp.AddScript({
        . ([psmoduleinfo]::new($true)) {
            param($Shared)
            $ErrorActionPreference = 'Stop'
            Set-StrictMode -Off
            . ([scriptblock]::Create($Shared['Source']))
        } $args[0]
    }).AddArgument($Shared)
$settingUp = $setUp.BeginInvoke()

# Called as late as can be, so that both threads work on the start.
function Wait-Runspace {
    if ($null -eq $settingUp) { return }
    $null = $setUp.EndInvoke($settingUp)
    $script:settingUp = $null
    Send-Message "`nready"
}

try {
    while ($true) {
        $reading = $Requests.ReadLineAsync()
        if ($null -ne $Shell) {
            $events = [Threading.WaitHandle[]] ($Done, $reading.AsyncWaitHandle)
            if ([Threading.WaitHandle]::WaitAny($events) -eq 0) { Complete-Call }
        }
        $line = $reading.Result
        if ($null -eq $line -or $line -eq 'close') { break }
        if ($line -ne 'stop') { Start-Call ($line -split ' ') }
        else {
            if ($null -ne $Shell) { $null = $Shell.BeginStop($null, $null) }
            Stop-Children $Started
        }
    }
}
catch {
    [Console]::Error.WriteLine("$_")
    [Environment]::ExitCode = 1
}
finally {
    # After 'close', Node is there to do it sooner. On Windows the job does it.
    try { if ($line -ne 'close' -and -not $Shared['OnWindows']) { Stop-Children $opened } }
    finally { [Environment]::Exit([Environment]::ExitCode) }
}
