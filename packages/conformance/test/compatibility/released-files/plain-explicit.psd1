[System.Collections.Hashtable]@{
    Name = [System.String]'Potter''s $kiln'
    'Font-Size' = [System.Int32]12
    '007' = [System.String]'text key'
    Motto = [System.String]@'
one
two
'@
    Bell = [System.String]"a`a`tb"
    Empty = [System.String]''
    None = $null
    Lit = [System.Boolean]$true
    Ratio = [System.Double]-2.5
    Big = [System.Int64]9007199254740993
    Grid = [System.Array]@(
        [System.Array]@([System.Int32]1),
        [System.Array]@(),
        [System.Array]@(
            [System.Int32]2,
            [System.Array]@([System.Int32]3)
        )
    )
    Shelves = [System.Array]@(
        [System.Collections.Hashtable]@{ Level = [System.Int32]1 },
        [System.Collections.Hashtable]@{}
    )
}
