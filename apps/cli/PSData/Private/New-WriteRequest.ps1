# As a variable holds what a pipeline gives: one object is itself, and any other number a list.
function New-WriteRequest($Objects, [int]$Depth, [bool]$AsArray) {
    if ($Objects.Count -eq 1 -and -not $AsArray) { return @{ Value = $Objects[0]; Depth = $Depth } }
    @{ Value = $Objects.ToArray(); Depth = $Depth }
}
