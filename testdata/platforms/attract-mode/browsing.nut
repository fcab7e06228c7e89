// flags: --seconds 2.5
local frames = 0
fe.add_ticks_callback("tick")
fe.add_transition_callback("changed")
fe.add_signal_handler("heard")

function tick(time) {
    if (++frames == 30)
        print("frame 30 at " + (time + 50) / 100 + " tenths\n")
}

function changed(type, value, time) {
    if (type == Transition.StartLayout)
        print("start\n")
    if (type == Transition.ToNewSelection && time < 40)
        return true
    if (type == Transition.ToNewSelection)
        print("leaving " + fe.game_info(Info.Title) + " for " + fe.game_info(Info.Title, value) + "\n")
    return false
}

// The second step down is held back.
function heard(signal) {
    print(signal + "\n")
    return fe.list.index == 1
}

// expect: start
// expect: frame 30 at 5 tenths
// expect: down
// expect: next_game
// expect: leaving Acorn Attack for Bark Racer
// expect: down
