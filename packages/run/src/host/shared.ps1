# What both runspaces use. The command line has defined $Requests, the reader of standard input.

$Shared = @{
    OnWindows = $PSEdition -ne 'Core' -or $IsWindows
    Utf8      = [Text.UTF8Encoding]::new($false)
    Replies   = [Console]::OpenStandardOutput()
    Source    = $Requests.ReadLine().Replace([char] 0, [char] 10)
}
