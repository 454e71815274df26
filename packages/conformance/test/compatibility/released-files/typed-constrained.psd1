[ordered]@{
    Cone = [byte]6
    Count = [long]5
    Huge = [bigint]::Parse('100000000000000000000000000000')
    Price = 1.10d
    Grade = [char]'a'
    Fired = [datetime]::Parse('2030-04-05T06:07:08.0000000Z', $null, 'RoundtripKind')
    Soak = [timespan]'01:30:00'
    Id = [guid]'ffffffff-ffff-ffff-ffff-ffffffffffff'
    Since = [version]'1.10'
    Home = [uri]'https://example.com/kiln'
    Colour = [ConsoleColor]'Red'
    Bytes = [byte[]]@(
        1,
        2
    )
    Ports = @(80)
    Stock = @{ clay = 3 }
    Owner = @{ Name = 'Ada' }
}
