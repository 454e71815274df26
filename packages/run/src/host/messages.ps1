# A message, in either direction, is one line: a word, then fields of UTF-8 in base64.
#
# What runs in the scripts' runspace is hidden from the debugger. Otherwise Set-PSDebug would trace
# the sending of its own trace, for ever.

$Utf8 = $Shared['Utf8']

function Send-Message {
    [Diagnostics.DebuggerHidden()] param($Kind, $Fields)
    foreach ($field in $Fields) { $Kind = "$Kind $([Convert]::ToBase64String($Utf8.GetBytes("$field")))" }
    # One write, so that stopping the script cannot leave half a line.
    $bytes = $Utf8.GetBytes("$Kind`n")
    $Shared['Replies'].Write($bytes, 0, $bytes.Length)
}

function ConvertFrom-Field($Field) {
    $Utf8.GetString([Convert]::FromBase64String($Field))
}

# records.ts reads the fields in this order.
function Send-Error {
    [Diagnostics.DebuggerHidden()] param($Kind, $Record)
    $place = $Record.InvocationInfo
    Send-Message $Kind (
        $Record, $Record.FullyQualifiedErrorId, $Record.CategoryInfo.Category, $Record.CategoryInfo.Activity,
        $Record.ScriptStackTrace, $place.ScriptName, $place.ScriptLineNumber, $place.OffsetInLine
    )
}
