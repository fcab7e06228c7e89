class Badge {
    label = null

    constructor(x) {
        label = ::fe.add_text("new", x, 0, 50, 20)
    }
}
