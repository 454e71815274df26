# Makes a value from the steps that src/module/steps.ts describes. No text is evaluated.
# Values are assigned and never output here, because output unrolls lists.
function Build-Value($Steps) {
    $stack = [Collections.Generic.List[object]]::new()
    $dropped = [Collections.Generic.HashSet[string]]::new()
    try {
        for ($at = 0; $at -lt $Steps.Count; $at += 2) {
            $kind = $Steps[$at]
            $operand = $Steps[$at + 1]
            if ($kind -eq 'value') {
                $stack.Add($operand)
                continue
            }
            $count = 1
            if ($operand -is [int]) { $count = $operand }
            $parts = $stack.GetRange($stack.Count - $count, $count).ToArray()
            $stack.RemoveRange($stack.Count - $count, $count)

            if ($kind -eq 'list') {
                $value = $parts
            } elseif ($kind -eq 'ordered' -or $kind -eq 'hashtable') {
                if ($kind -eq 'ordered') { $value = [ordered]@{} } else { $value = @{} }
                for ($part = 0; $part -lt $count; $part += 2) { $value.Add($parts[$part], $parts[$part + 1]) }
            } elseif ($kind -eq 'object') {
                $value = [pscustomobject]@{}
                foreach ($entry in $parts[0].GetEnumerator()) {
                    $value.psobject.Properties.Add([psnoteproperty]::new($entry.Key, $entry.Value))
                }
            } elseif ($kind -eq 'typeName') {
                $value = $parts[0]
                $value.psobject.TypeNames.Insert(0, $operand)
            } elseif ($kind -eq 'scriptBlock') {
                $value = [scriptblock]::Create($parts[0])
            } elseif ($kind -eq 'bigint') {
                $value = [bigint]::Parse($parts[0], [cultureinfo]::InvariantCulture)
            } else {
                $value = $parts[0]
                $type = $inner = $operand -as [type]
                while ($inner -and $inner.IsArray) { $inner = $inner.GetElementType() }
                # A file may name any type, and a constructor may do anything. An enum has none.
                if (-not $type -or ($kind -eq 'label' -and -not $inner.IsEnum)) {
                    $null = $dropped.Add($operand)
                } elseif ($kind -eq 'dictionary') {
                    $value = $type::new()
                    foreach ($entry in $parts[0].GetEnumerator()) { $value.Add($entry.Key, $entry.Value) }
                } else {
                    $value = [Management.Automation.LanguagePrimitives]::ConvertTo($value, $type, [cultureinfo]::InvariantCulture)
                }
            }
            $stack.Add($value)
        }
        @{ Value = $stack[0]; Dropped = $dropped; Fault = $null }
    } catch {
        $cause = if ($_.Exception.InnerException) { $_.Exception.InnerException } else { $_.Exception }
        @{ Fault = $cause.Message }
    }
}
