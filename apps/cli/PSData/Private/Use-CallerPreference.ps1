# A script module does not see its caller's preferences, so a script run with -WhatIf would write.
function Use-CallerPreference($Cmdlet) {
    $preferences = @{
        WhatIf = 'WhatIfPreference'
        Confirm = 'ConfirmPreference'
        ErrorAction = 'ErrorActionPreference'
        WarningAction = 'WarningPreference'
    }
    foreach ($parameter in $preferences.Keys) {
        if ($Cmdlet.MyInvocation.BoundParameters.ContainsKey($parameter)) { continue }
        $name = $preferences[$parameter]
        Set-Variable $name $Cmdlet.GetVariableValue($name) -Scope 1 -WhatIf:$false -Confirm:$false
    }
}
