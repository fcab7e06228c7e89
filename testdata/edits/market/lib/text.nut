local FILL = "."

return {
    function pad(text, width) {
        while (text.len() < width) text += FILL
        return text
    }

    function banner() {
        local lines = @"open
    all day"
        return pad(lines, 20)
    }
}
