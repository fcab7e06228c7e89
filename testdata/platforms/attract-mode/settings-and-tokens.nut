class UserConfig {
    </ label = "Rows", options = "3,5" />
    rows = 5
}

print(typeof fe.get_config().rows + "\n") // expect: string

function shout(offset) {
    return fe.game_info(Info.Title, offset).toupper()
}

print(fe.get_text("[ListEntry]/[ListSize] [Year] [!shout] [Nothing]", 1) + "\n") // expect: 2/12 1981 BARK RACER [Nothing]
