# The kiln's manifest
@{
    ModuleVersion     = '2.0.0' # as released
    FunctionsToExport = 'Get-Firing', 'Stop-Firing'
    PrivateData       = @{
        PSData = @{ Prerelease = 'rc1' }
        MaxSize = 20971520
    }
    Author          = 'Zoë O''Neil'
}
