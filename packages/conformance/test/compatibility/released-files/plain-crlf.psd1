@{
	'Name'      = 'Potter''s $kiln'
	'Font-Size' = 12
	'007'       = 'text key'
	'Motto'     = "one`ntwo"
	'Bell'      = "a`a`tb"
	'Empty'     = ''
	'None'      = $null
	'Lit'       = $true
	'Ratio'     = -2.5
	'Big'       = 9007199254740993
	'Grid'      = @(
		@(1),
		@(),
		@(
			2,
			@(3)
		)
	)
	'Shelves'   = @(
		@{ 'Level' = 1 },
		@{}
	)
}
