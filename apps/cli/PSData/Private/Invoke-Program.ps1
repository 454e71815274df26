# Gives psdata's output for an input. PowerShell's own way to run a program is avoided: it recodes
# pipes by the console's code page and $OutputEncoding, and older versions drop quotes in arguments.
function Invoke-Program($Cmdlet, [string]$Text) {
    $node = @(Get-Command node -CommandType Application -ErrorAction Ignore)
    if ($node.Count -eq 0) {
        $message = 'PSData needs Node 20 or newer, and node is not on the PATH. Install it from https://nodejs.org.'
        $Cmdlet.ThrowTerminatingError((New-ErrorRecord NODE_NOT_FOUND $message NotInstalled))
    }
    if (-not [IO.File]::Exists([IO.Path]::Combine($script:ProgramFolder, 'psdata.js'))) {
        $message = "There is no psdata.js in $script:ProgramFolder. Import the module from where 'psdata module' says, and not from a copy."
        $Cmdlet.ThrowTerminatingError((New-ErrorRecord PSDATA_FAILED $message NotInstalled))
    }

    # The folder is not among the arguments, so nothing there needs quotes.
    $start = [Diagnostics.ProcessStartInfo]::new($node[0].Path, 'psdata.js module --serve')
    $start.WorkingDirectory = $script:ProgramFolder
    $start.UseShellExecute = $false
    $start.CreateNoWindow = $true
    $start.RedirectStandardInput = $start.RedirectStandardOutput = $start.RedirectStandardError = $true
    $start.StandardOutputEncoding = $start.StandardErrorEncoding = [Text.Encoding]::UTF8

    $process = $null
    try {
        $process = [Diagnostics.Process]::Start($start)
        $output = $process.StandardOutput.ReadToEndAsync()
        $errors = $process.StandardError.ReadToEndAsync()
        $bytes = [Text.Encoding]::UTF8.GetBytes($Text)
        try {
            $process.StandardInput.BaseStream.Write($bytes, 0, $bytes.Length)
            $process.StandardInput.BaseStream.Close()
        } catch [IO.IOException] {
            $null = $_ # It has ended early, and its standard error says why.
        }
        # Ctrl+C takes effect only between statements.
        while (-not $process.WaitForExit(100)) { }
        if ($process.ExitCode -eq 0) { return $output.Result }
        $fault = "It ended with code $($process.ExitCode). $($errors.Result)"
    } catch {
        $fault = $_.Exception.GetBaseException().Message
    } finally {
        if ($process) {
            if (-not $process.HasExited) { $process.Kill() }
            $process.Dispose()
        }
    }
    $message = "psdata, which needs Node 20 or newer, could not be run with $($node[0].Path). $fault"
    $Cmdlet.ThrowTerminatingError((New-ErrorRecord PSDATA_FAILED $message.Trim() NotSpecified))
}
