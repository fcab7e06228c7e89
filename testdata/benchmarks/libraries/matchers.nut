// needs: nutkin (kiwipower/nutkin)
// Its files start with lines for a preprocessor, which C Squirrel doesn't have.
foreach (name in ["libraries/KiwiJSONEncoder.class", "NutkinPrettyPrinter.class", "Failure", "Matcher", "Expectation"]) {
    local source = file("nutkin/src/" + name + ".nut", "rb"), text = ""
    foreach (byte in source.readblob(source.len())) text += byte == '@' && (text == "" || text.slice(-1) == "\n") ? "//" : byte.tochar()
    compilestring(text, name)()
}

local order = @(id) { id = id, items = [{ sku = "a" + id, count = 2 }, { sku = "b", count = id % 5 }], paid = true }

local failures = 0
for (local round = 0; round < 44000 * vargv[0].tointeger(); round++) {
    Expectation(order(round)).to.equal(order(round))
    Expectation([3, 1, round]).to.contain(round)
    Expectation(round + 0.5).to.be.greaterThan(round)
    Expectation("order-" + round).to.match(@"order-\d+")
    Expectation(function() { throw "full" }).throws("full")
    try { Expectation(order(round)).to.equal(order(round - round % 2)) } catch (failure) { failures += failure.message.len() }
}
print(failures + "\n")
