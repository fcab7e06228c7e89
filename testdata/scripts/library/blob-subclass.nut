// A subclass's own _get and _set are called, though a plain blob's bytes are read directly.
class Doubled extends blob {
    function _get(index) { return index * 2 }
    function _set(index, value) { ::show("set " + index) }
}
local plain = blob(2), doubled = Doubled(2)
plain[1] = 511
doubled[1] = 5 // expect: "set 1"
show(plain[1]) // expect: 255
show(doubled[1]) // expect: 2
