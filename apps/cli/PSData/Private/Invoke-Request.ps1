# Has psdata do a command's work, and writes its warnings, errors and output as the command's own.
# src/module/request.ts declares the request, and src/module/serve.ts the response.
function Invoke-Request($Cmdlet, [hashtable]$Request, [switch]$Enumerate) {
    $serializer = [Management.Automation.PSSerializer]
    $bound = $Cmdlet.MyInvocation.BoundParameters
    foreach ($name in $bound.Keys) {
        if ($name -notin 'InputObject', 'Value') { $Request[$name] = $bound[$name] }
    }
    # The name as it is declared, whatever prefix the module was imported with.
    $Request.Command = $Cmdlet.MyInvocation.MyCommand.ScriptBlock.Ast.Name
    $Request.PSVersion = if ($PSVersionTable.PSVersion.Major -gt 5) { '7' } else { '5.1' }
    if ($Request.ContainsKey('Value')) {
        # src/module/live-value.ts says why no output comes first.
        $Request.Value = $serializer::Serialize([ordered]@{ NoOutput = & { }; Value = $Request.Value }, $Request.Depth)
        $Request.IsDepthGiven = $bound.ContainsKey('Depth')
        # No script can name an enum that is internal to its assembly. One without a namespace is a script's own.
        $enums = [regex]::Matches($Request.Value, '<T>([^<.]+\.[^<]+)</T>\s*<T>System\.Enum</T>')
        $Request.InternalEnums = @(foreach ($enum in $enums) { $enum.Groups[1].Value }).Where{ -not ($_ -as [type]) } -join ' '
    }

    $response = $serializer::Deserialize((Invoke-Program $Cmdlet $serializer::Serialize($Request)))
    foreach ($note in $response.notes) {
        if ($note.isWarning) { $Cmdlet.WriteWarning($note.message) }
        else { $Cmdlet.WriteError((New-ErrorRecord $note.code $note.message $note.category $note)) }
    }
    if ($response.steps.Count -eq 0) { return }

    $built = Build-Value $response.steps
    $prefix = if ($Request['File']) { "$($Request.File): " }
    if ($built.Fault) {
        $place = @{ file = $Request['File'] }
        $Cmdlet.WriteError((New-ErrorRecord INVALID_CAST "$prefix$($built.Fault)" InvalidData $place))
        return
    }
    foreach ($type in $built.Dropped) {
        $Cmdlet.WriteWarning("${prefix}The type [$type] is left out: it is not found, or making one would run its code.")
    }
    $Cmdlet.WriteObject($built.Value, $Enumerate.IsPresent)
}
