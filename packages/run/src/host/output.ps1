# Sends an object as CLIXML: plain data whole, and live .NET objects cut at a depth.
#
# PowerShell's serializer has one depth for both. But it writes an object that it has met before as
# a reference, at any depth. So mixed data goes as a list of its parts, innermost first, in which
# each part is at the top level and the last is the whole.

$LeafTypes = (
    [string], [bool], [char], [byte], [sbyte], [int16], [uint16], [int], [uint32], [long], [uint64],
    [single], [double], [decimal], [datetime], [timespan], [guid], [version], [uri], [byte[]]
)
# The serializer puts a notice in the place of anything deeper.
$SerializerLevels = 48
# Past the reader's limit, so that it reports what is deeper.
$MostLevels = 300

function Add-Parts {
    [Diagnostics.DebuggerHidden()] param($Members, $Level, $Walk)
    if ($Level -gt $SerializerLevels) { $Walk.IsPlain = $false }
    if ($Level -gt $MostLevels) { return }
    foreach ($member in $Members) {
        if ($null -eq $member) { continue }
        if ([Array]::IndexOf($LeafTypes, [type]::GetTypeArray((, $member))[0]) -ge 0) {
            # Cmdlets hang live objects on values, as Get-Content does on each line.
            if ($member -is [psobject]) { $Walk.IsPlain = $Walk.IsPlain -and -not $member.psextended.psobject.Properties.Name }
            continue
        }
        $isNew = $false
        $null = $Walk.Seen.GetId($member, [ref] $isNew)
        if (-not $isNew) { continue }

        if ($member -is [Management.Automation.PSCustomObject]) {
            $values = [Collections.ArrayList]::new()
            foreach ($property in $member.psobject.Properties) {
                if ($property -is [psnoteproperty]) { $values.AddRange((, $property.Value)) }
                else { $Walk.IsPlain = $false }
            }
            Add-Parts $values ($Level + 1) $Walk
        }
        elseif ($member -is [Collections.IDictionary]) {
            Add-Parts (@($member.psbase.Keys) + @($member.psbase.Values)) ($Level + 1) $Walk
        }
        elseif ($member -is [Collections.ICollection]) { Add-Parts $member ($Level + 1) $Walk }
        elseif ($member -isnot [enum]) { $Walk.IsPlain = $false }
        # Add would take the object out of its PSObject, and the serializer would not know it again.
        $Walk.Parts.AddRange((, $member))
    }
}

function Send-Output {
    [Diagnostics.DebuggerHidden()] param($Value, $Depth)
    $kind = 'output'
    if ($Value -is [Management.Automation.PSCustomObject] -or $Value -is [Collections.ICollection]) {
        $walk = @{ IsPlain = $true; Parts = [Collections.ArrayList]::new(); Seen = [Runtime.Serialization.ObjectIDGenerator]::new() }
        Add-Parts (, $Value) 0 $walk
        if ($walk.IsPlain) { $Depth = $MostLevels }
        else { $kind = 'parts'; $Value = $walk.Parts }
    }
    Send-Message $kind ([Management.Automation.PSSerializer]::Serialize($Value, $Depth))
}
