# Sets the process apart from what runs in it, with system calls that .NET has no method for.

# A type with a method for each of a library's functions. Add-Type would double the time to start.
function Import-Library($Library, $Signatures) {
    $assembly = [Reflection.Emit.AssemblyBuilder]::DefineDynamicAssembly([Reflection.AssemblyName] 'PSData', 'Run')
    $type = $assembly.DefineDynamicModule('PSData').DefineType('PSData.System', 'Public')
    foreach ($name in $Signatures.Keys) {
        $returns, $takes = $Signatures[$name]
        $method = $type.DefinePInvokeMethod($name, $Library, 'Public, Static', 'Standard', $returns, [type[]] $takes, 'Winapi', 'Unicode')
        $method.SetImplementationFlags('PreserveSig')
    }
    $type.CreateType()
}

# Once the pipes to Node are open, this hides them from scripts and the programs that they start.
# Standard input is then empty, and standard output leads to standard error.
function Hide-Pipes {
    if ($Shared['OnWindows']) {
        $kernel = Import-Library 'kernel32.dll' @{
            CreateFileW              = [IntPtr], [string], [int], [int], [IntPtr], [int], [int], [IntPtr]
            GetStdHandle             = [IntPtr], [int]
            SetStdHandle             = [bool], [int], [IntPtr]
            SetHandleInformation     = [bool], [IntPtr], [int], [int]
            CreateJobObjectW         = [IntPtr], [IntPtr], [IntPtr]
            SetInformationJobObject  = [bool], [IntPtr], [int], [byte[]], [int]
            AssignProcessToJobObject = [bool], [IntPtr], [IntPtr]
        }
        $none = [IntPtr]::Zero
        $stdin, $stdout, $stderr = -10, -11, -12
        $genericRead, $shareAll, $openExisting, $inherit = 0x80000000, 3, 3, 1
        $empty = $kernel::CreateFileW('NUL', $genericRead, $shareAll, $none, $openExisting, 0, $none)
        $null = $kernel::SetHandleInformation($empty, $inherit, $inherit)
        $null = $kernel::SetStdHandle($stdin, $empty)
        $null = $kernel::SetStdHandle($stdout, $kernel::GetStdHandle($stderr))
        Join-Job $kernel
    }
    else {
        $libc = $Shared['Libc'] = Import-Library 'libc' @{ dup2 = [int], [IntPtr], [int]; getsid = [int], [int] }
        $empty = [IO.File]::OpenRead('/dev/null')
        $null = $libc::dup2($empty.SafeFileHandle.DangerousGetHandle(), 0)
        $null = $libc::dup2([IntPtr] 2, 1)
        $empty.Dispose()
    }
    # What programs print is read as UTF-8. The console, if there is one, is this process's own.
    $global:OutputEncoding = $Utf8
    try { [Console]::OutputEncoding = $Utf8 } catch [IO.IOException] { }
    [Console]::SetIn([IO.TextReader]::Null)
    [Console]::SetOut([Console]::Error)
}

# Windows ends all the processes of this job when PowerShell ends, however that happens.
function Join-Job($Kernel) {
    # JOBOBJECT_EXTENDED_LIMIT_INFORMATION, with JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE in LimitFlags.
    $limits = [byte[]]::new($(if ([IntPtr]::Size -eq 8) { 144 } else { 112 }))
    $limits[17] = 0x20
    $job = $Kernel::CreateJobObjectW([IntPtr]::Zero, [IntPtr]::Zero)
    $null = $Kernel::SetInformationJobObject($job, 9, $limits, $limits.Length)
    $null = $Kernel::AssignProcessToJobObject($job, [Diagnostics.Process]::GetCurrentProcess().Handle)
}

Hide-Pipes
