# Imports each document, and makes each object live again by the type name that Import-Clixml gives it.
function Restore($object) {
    if ($null -eq $object) { return $null }
    $base = $object.psobject.BaseObject
    $name = $object.psobject.TypeNames[0]
    if ($name -notlike 'Deserialized.*') { return , $base }
    $type = [type]($name -replace '^Deserialized\.')
    if ($base -is [Collections.IDictionary]) {
        $table = if ($type -eq [hashtable]) { @{} } else { $type::new() }
        foreach ($entry in $base.GetEnumerator()) { $table.Add((Restore $entry.Key), (Restore $entry.Value)) }
        return , $table
    }
    if ($base -is [Collections.IList]) {
        $items = [Collections.ArrayList]::new()
        foreach ($item in $base) { $null = $items.Add((Restore $item)) }
        return , [Management.Automation.LanguagePrimitives]::ConvertTo($items.ToArray(), $type)
    }
    if ($type.IsEnum) { return [enum]::ToObject($type, $base) }
    if ($type -eq [datetimeoffset]) { return [datetimeoffset]::new($object.DateTime, $object.Offset) }
    if ($type -eq [dateonly]) { return [dateonly]::FromDayNumber($object.DayNumber) }
    if ($type -eq [timeonly]) { return [timeonly]::new($object.Ticks) }
    if ($type -eq [bigint]) { return [bigint]::Parse($object.ToString()) }
    if ($type -ne [Management.Automation.PSCustomObject]) { return $object.ToString() -as $type }
    $copy = [pscustomobject]@{}
    foreach ($property in $object.psobject.Properties) {
        $copy.psobject.Properties.Add([psnoteproperty]::new($property.Name, (Restore $property.Value)))
    }
    $copy
}

$results = [Collections.Generic.List[object]]::new()
foreach ($document in $args) {
    [IO.File]::WriteAllText("$PWD/document.xml", $document)
    try { $results.Add((Restore (Import-Clixml "$PWD/document.xml"))) } catch { $results.Add("refused: $_") }
}
, $results
