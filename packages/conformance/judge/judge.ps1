# Answers one batch of questions. The work is in C#, which is compiled once and cached.
param([string] $Assembly, [string] $Questions, [string] $Answers)
$ErrorActionPreference = 'Stop'

if (-not (Test-Path -LiteralPath $Assembly)) {
    $partial = "$Assembly.$PID.dll"
    # Windows PowerShell compiles only C# 5, so PowerShell 7 is held to that too.
    $options = if ($PSEdition -eq 'Desktop') { @{ ReferencedAssemblies = 'System.Core', 'System.Xml' } } else { @{ CompilerOptions = '-langversion:5' } }
    Add-Type -Path (Join-Path $PSScriptRoot '*.cs' -Resolve) -OutputAssembly $partial @options
    # Another judge may have been quicker, and its copy is as good.
    Move-Item -LiteralPath $partial -Destination $Assembly -ErrorAction Ignore
}
Add-Type -LiteralPath $Assembly
[PSData.Judge]::AnswerAll($Questions, $Answers)
