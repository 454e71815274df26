# Times the cmdlets of one section, warm, and prints the median milliseconds of each task as JSON.
# It writes its inputs' CLIXML to $Folder itself, so that both sides read what PowerShell writes.
param([string] $Section, [string] $Records, [int] $Count, [string] $Manifest, [string] $Folder)
$ErrorActionPreference = 'Stop'

function Measure-Median([int] $WarmUp, [int] $Runs, [scriptblock] $Task, [scriptblock] $IsRight) {
    $samples = foreach ($run in 1..($WarmUp + $Runs)) {
        $result = $null
        $watch = [Diagnostics.Stopwatch]::StartNew()
        $result = & $Task
        if ($run -gt $WarmUp) { $watch.Elapsed.TotalMilliseconds }
    }
    if (-not (& $IsRight $result)) { throw "A wrong result from: $Task" }
    @($samples | Sort-Object)[[Math]::Floor($Runs / 2)]
}

function Test-Records($Items) {
    $Items.Count -eq $Count -and $Items[-1].Id -eq $Count - 1 -and $Items[-1].Limits.Cpu -is [int]
}

function Import-Records { Import-PowerShellDataFile -LiteralPath $Records -SkipLimitCheck }

if ($Section -eq 'dataFile') {
    $times = @{
        manifest = Measure-Median 5000 2001 { Import-PowerShellDataFile -LiteralPath $Manifest } {
            $args[0].PrivateData.Defaults.MaxLogSize -eq 10MB
        }
        records = Measure-Median 1 3 { Import-Records } { Test-Records $args[0].Records }
    }
    $data = Import-Records
    $times.write = Measure-Median 2 3 { ConvertTo-Json $data -Depth 3 } {
        ($args[0] | ConvertFrom-Json).Records[-1].Limits.Cpu -eq $data.Records[-1].Limits.Cpu
    }
}
else {
    $list = Join-Path $Folder list.xml
    $objects = Join-Path $Folder objects.xml
    $data = Import-Records
    $data | Export-Clixml -LiteralPath $list
    $data.Records | ForEach-Object { [pscustomobject] $_ } | Export-Clixml -LiteralPath $objects
    $data = $null
    $times = @{
        list = Measure-Median 3 5 { Import-Clixml -LiteralPath $list } { Test-Records $args[0].Records }
        objects = Measure-Median 3 5 { Import-Clixml -LiteralPath $objects } { Test-Records $args[0] }
    }
}
$times | ConvertTo-Json
