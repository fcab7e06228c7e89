// flags: --call Buoy.Depth
class Buoy {
    colour = null
    chain = null

    constructor(kind) {
        colour = "red"
        if (kind != "port")
            throw "unknown kind"
        chain = { links = 40 }
    }

    function Depth() {
        print(colour + " " + chain.links * 2 + "\n") // expect: red 2
    }
}
// expect note: the constructor failed on stand-in arguments (unknown kind)
