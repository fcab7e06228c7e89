function write(name, mode, text) {
    local output = ::file(name, mode)
    foreach (byte in text) output.writen(byte, 'b')
}
function read(name) {
    local input = ::file(name, "rb"), text = ""
    while (!input.eos()) text += input.readn('b').tochar()
    return text
}

// A file that is dropped needs no closing.
write("notes.txt", "wb", "first")
write("notes.txt", "ab", " second")
show(read("notes.txt")) // expect: "first second"
write("notes.txt", "rb+", "FIRST")
show(read("notes.txt")) // expect: "FIRST second"

// What is written to a file that is still held stays in its buffer.
function heldThenDropped() {
    local output = ::file("held.txt", "wb")
    output.writen(1, 'i')
    local input = ::file("held.txt", "rb"), lengths = [input.len()]
    output = null
    lengths.append(input.len())
    return lengths
}
show(heldThenDropped()) // expect: [0,4]

// An appending file writes at the end, wherever it was told to seek.
local log = file("notes.txt", "ab")
show([log.tell(), log.seek(2), log.tell(), log.eos(), log.writen('!', 'b'), log.tell()])
// expect: [12,0,2,null,null,13]

local both = file("both.bin", "wb+")
both.writen(7, 'i')
both.writen(2.5, 'f')
show([typeof both, both.tell(), both.len(), both.seek(4), both.readn('f'), both.eos()])
// expect: ["file",8,8,0,2.5f,1]
outcome(function() { return ::file("missing.txt", "r") }) // expect: !"cannot open file"
outcome(function() { return ::file("notes.txt", "q") }) // expect: !"cannot open file"
outcome(function() { return ::file("notes.txt", "r").writeblob(::blob(1)) }) // expect: !"io error"

// dofile runs a script with the caller's `this`; loadfile only compiles it.
write("module.nut", "wb", "loaded <- true; return 42")
local scope = {}
show([dofile.call(scope, "module.nut"), scope, loadfile("module.nut").getinfos().src])
// expect: [42,{loaded=true},"module.nut"]
write("broken.nut", "wb", "local")
outcome(function() { return ::dofile("broken.nut") }) // expect: !"expected 'IDENTIFIER'"
outcome(function() { return ::loadfile("missing.nut") }) // expect: !"cannot open the file"

// A saved closure keeps the values of the constants that it used.
const SAVED = "constant"
writeclosuretofile("saved.cnut", function(n) { return [n * 2, SAVED] })
getconsttable().SAVED = "changed"
show(loadfile("saved.cnut")(21)) // expect: [42,"constant"]
outcome(function() { ::writeclosuretofile("native.cnut", ::print) })
// expect: !"wrong argument type, expected 'function' got 'function'"

stdout.writen('A', 'b')
print(" shares a buffer with print\n") // expect: A shares a buffer with print
show([typeof stdin, typeof stderr, stdin.eos()]) // expect: ["file","file",1]
