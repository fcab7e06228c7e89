// flags: --call Moor
function Fee(tons) {
    return tons > 0 ? 10 * tons + (tons & 1) : 0
}

function Moor(berth, name, crew, papers, done, tons, pier) {
    print((berth < 4) + " " + name.toupper() + "\n") // expect: true STAND-IN
    foreach (sailor in crew)
        print(typeof sailor.age + " " + (sailor.age >= 18) + "\n") // expect: integer false
    print(("flag" in papers) + " " + papers.flag.tolower() + "\n") // expect: true stand-in
    done()
    // These two are only passed on, so nothing here shows their types.
    print(Fee(tons) + " " + array(tons).len() + "\n") // expect: 11 1
    print([5, 6][pier] + "\n") // expect: stand-in
}
