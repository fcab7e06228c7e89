::Codes <- {
    edition = 2
    marks = { plain = "p" }

    function encode() { return marks.plain + edition }
    function twice() { return this.once() + this.once() }
    function once() { return "!" }
}

// It has its own data, and the methods of its delegate.
::OldCodes <- { edition = 1, marks = { plain = "o" } }.setdelegate(::Codes)

::Shortcuts <- { twice = Codes.twice, once = Codes.once }
