@{
    Glaze = 'Céladon'
    Origin = '日本 🏺'
}
