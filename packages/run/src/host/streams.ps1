# Handles the records of every stream. It runs on the script's own thread, as the script writes. So
# records keep their order, an object is sent before the script can change it, and a script waits
# while Node does not read.

# The serializer spends no depth on lists, tables or the properties of custom objects.
function Send-Output {
    [Diagnostics.DebuggerHidden()] param($Value)
    $serializer = [Management.Automation.PSSerializer]
    $xml = $serializer::Serialize($Value, $Shared['Depth'])
    # What a command without output leaves in a table acts as $null, but is written as an empty object.
    # There is only one such object, so in a list that starts with it, every other use refers to it.
    if (-not [regex]::IsMatch($xml, '(</TN>|<TNRef [^>]*>)\s*</Obj>')) { Send-Message 'output' $xml }
    else { Send-Message 'output' ($serializer::Serialize(((& { }), $Value), $Shared['Depth']), 'listed') }
}

$Shared['OnOutput'] = [EventHandler[System.Management.Automation.DataAddedEventArgs]] {
    [Diagnostics.DebuggerHidden()] param($Records)
    foreach ($value in $Records.ReadAll()) {
        try { Send-Output $value }
        catch { Send-Message 'unsendable' $_.Exception.GetBaseException().Message }
    }
}

$Shared['OnRecord'] = [EventHandler[System.Management.Automation.DataAddedEventArgs]] {
    [Diagnostics.DebuggerHidden()] param($Records)
    foreach ($record in $Records.ReadAll()) {
        $stream = $Records.GetType().GenericTypeArguments[0].Name.Replace('Record', '').ToLowerInvariant()
        if ($stream -eq 'error') { Send-Error $stream $record }
        elseif ($stream -ne 'progress') { Send-Message $stream "$record" }
        else {
            Send-Message $stream (
                $record.ActivityId, $record.ParentActivityId, $record.Activity, $record.StatusDescription,
                $record.CurrentOperation, $record.PercentComplete, $record.SecondsRemaining, $record.RecordType
            )
        }
    }
}

# There is no screen, so the text would be lost.
function global:Out-Host {
    param([Parameter(ValueFromPipeline)] $InputObject, [switch] $Paging)
    begin { $pipeline = { Out-String -Stream | Write-Host }.GetSteppablePipeline(); $pipeline.Begin($true) }
    process { $pipeline.Process($InputObject) }
    end { $pipeline.End() }
}
