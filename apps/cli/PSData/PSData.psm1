# The commands only carry values to psdata and back; what a text means is decided in src/module.
# All files here keep to ASCII and to what Windows PowerShell 5.1 has.
Set-StrictMode -Version 3

foreach ($folder in 'Private', 'Public') {
    foreach ($file in [IO.Directory]::GetFiles([IO.Path]::Combine($PSScriptRoot, $folder), '*.ps1')) {
        . $file
    }
}

$script:ProgramFolder = [IO.Path]::GetDirectoryName($PSScriptRoot)
