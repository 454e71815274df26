@{
    Glaze = 'Céladon'
    Origin = "$([char]0x65e5)$([char]0x672c) $([char]0xd83c)$([char]0xdffa)"
}
