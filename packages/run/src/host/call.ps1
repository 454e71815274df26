# Starts one script in the session's runspace, and reports how it ended.

# Adds two things at the ends of the script's blocks, where they move none of its lines:
# - The exit code of a program or a script file, if the last statement was one that failed.
# - A trap. With none, PowerShell would go on after a failed statement, such as an unknown command.
function Add-Endings($Script) {
    $faults = $null
    $ast = [Management.Automation.Language.Parser]::ParseInput($Script, [ref] $null, [ref] $faults)
    foreach ($fault in $faults) {
        # The session may know a type or a module that this runspace does not.
        if ($fault.ErrorId -in 'TypeNotFound', 'ModuleNotFoundDuringParse') { continue }
        $script:SyntaxFault = $fault
        return $Script
    }
    $exit = ';if (-not $?) { exit $global:LASTEXITCODE }'
    $trap = ';trap { break }'
    if ($ast.EndBlock.Unnamed) {
        if (-not $ast.EndBlock.Statements) { return $Script }
        return $Script.Insert($ast.EndBlock.Extent.EndOffset, "`n$exit$trap")
    }
    $blocks = $ast.BeginBlock, $ast.ProcessBlock, $ast.EndBlock -ne $null
    foreach ($block in $blocks | Sort-Object { $_.Extent.EndOffset } -Descending) {
        $Script = $Script.Insert($block.Extent.EndOffset - 1, $(if ($block -eq $ast.EndBlock) { "$exit$trap" } else { $trap }))
    }
    $Script
}

function ConvertTo-Secret($Field) {
    $secret = [securestring]::new()
    foreach ($character in [char[]] (ConvertFrom-Field $Field)) { $secret.AppendChar($character) }
    $secret
}

# The fields are the depth, the script, and the secrets that the script has as $args.
function Start-Call($Fields) {
    $null, $depth, $text, $secrets = $Fields
    $Shared['Depth'] = [int] (ConvertFrom-Field $depth)
    $script:Started = [datetime]::UtcNow
    $script:SyntaxFault = $null
    $script:Shell = [powershell]::Create()
    $Shell.Runspace = $Runspace
    $null = $Shell.AddScript((Add-Endings (ConvertFrom-Field $text)))
    foreach ($secret in $secrets) { $null = $Shell.AddArgument((ConvertTo-Secret $secret)) }

    $output = [Management.Automation.PSDataCollection[psobject]]::new()
    $noInput = [Management.Automation.PSDataCollection[psobject]]::new()
    $noInput.Complete()
    # With this setting, exit ends the script with an exception that holds the code.
    $settings = [Management.Automation.PSInvocationSettings]::new()
    $settings.ExposeFlowControlExceptions = $true
    $streams = $Shell.Streams
    $others = $streams.Error, $streams.Warning, $streams.Verbose, $streams.Debug, $streams.Information, $streams.Progress

    Wait-Runspace
    $output.add_DataAdded($Shared['OnOutput'])
    foreach ($stream in $others) { $stream.add_DataAdded($Shared['OnRecord']) }
    $Runspace.SessionStateProxy.SetVariable('LASTEXITCODE', 0)
    $script:Done = $Shell.BeginInvoke($noInput, $output, $settings, $null, $null).AsyncWaitHandle
}

function Send-Failure($Reason) {
    if ($Reason -is [Management.Automation.ParseException] -and ($SyntaxFault -or $Reason.Errors)) {
        # Its own record has no place, or a message that lists every fault with its line of code.
        $fault = if ($SyntaxFault) { $SyntaxFault } else { $Reason.Errors[0] }
        $place = $fault.Extent
        Send-Message 'failure' ($fault.Message, $fault.ErrorId, 'ParserError', '', '', $place.File, $place.StartLineNumber, $place.StartColumnNumber)
    }
    elseif ($Reason -is [Management.Automation.IContainsErrorRecord]) {
        Send-Error 'failure' $Reason.ErrorRecord
    }
    elseif ($Reason -isnot [Management.Automation.FlowControlException]) {
        Send-Message 'failure' ($Reason.Message, $Reason.GetType().FullName, 'NotSpecified')
    }
}

function Complete-Call {
    $reason = $Shell.InvocationStateInfo.Reason
    $exitCode = 0
    if ($reason -is [Management.Automation.ExitException]) { $exitCode = $reason.Argument }
    elseif ($null -ne $reason) { Send-Failure $reason }
    $Shell.Dispose()
    $script:Shell = $null
    Send-Message 'end' "$exitCode"
}
