// dialects: 3.0-3.2

// A clone of a blob has its own bytes.
local original = blob(1), copy = clone original
copy[0] = 9
show([original[0], copy[0]]) // expect: [0,9]
outcome(@() clone stdout) // expect: !"this object cannot be cloned"

// A subclass must call the constructor.
class Packet extends blob { constructor() {} }
outcome(@() Packet().len()) // expect: !"the stream is invalid"
outcome(@() Packet().swap2()) // expect: !"the blob is invalid"
outcome(@() blob.len.call(regexp("a"))) // expect: !"invalid type tag"

local closed = file("closed.bin", "wb")
closed.close()
closed.close()
outcome(@() closed.tell()) // expect: !"the stream is invalid"
