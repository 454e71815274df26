@{
    Cone = 6
    Count = 5
    Huge = '100000000000000000000000000000'
    Price = 1.10d
    Grade = 'a'
    Fired = '2030-04-05T06:07:08.0000000Z'
    Soak = '01:30:00'
    Id = 'ffffffff-ffff-ffff-ffff-ffffffffffff'
    Since = '1.10'
    Home = 'https://example.com/kiln'
    Colour = 'Red'
    Bytes = @(
        1,
        2
    )
    Ports = @(80)
    Stock = @{ clay = 3 }
    Owner = @{ Name = 'Ada' }
}
