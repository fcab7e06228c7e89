local value = http.jsondecode(@" { ""a"": [1, -2.5, 1e2, 3000000000, true, null], ""s"": ""\u00e9\ud83d\ude00\n"" } ")
server.log(http.jsonencode(value.a)) // expect: [ 1, -2.5, 100, 3e+09, true, null ]
server.log(value.s == "é😀\n") // expect: true
server.log(http.jsonencode({ s = "\"\x01" }, { compact = true })) // expect: {"s":"\"\u0001"}
foreach (text in ["{\"a\" 1}", "[1,", "\"open", "1 2"]) {
    try http.jsondecode(text)
    catch (error) server.log(error)
}
// expect: JSON decode error at offset 5
// expect: JSON decode error at offset 3
// expect: JSON decode error at offset 5
// expect: JSON decode error at offset 2

server.log(http.base64encode("\xff\x00 imp!")) // expect: /wAgaW1wIQ==
server.log(http.base64decode("aW1wcw==").tostring()) // expect: imps
server.log(http.urlencode({ q = "a b&c" })) // expect: q=a%20b%26c
server.log(http.urldecode("q=a+b%26&flag").q) // expect: a b&
server.log(http.base64encode(http.hash.md5("abc"))) // expect: kAFQmDzST7DWlj99KOF/cg==
server.log(http.base64encode(http.hash.hmacsha1("data", "key"))) // expect: EEFSxb/coHvGM+69RhmfAlXJ9J0=

local pattern = regexp2(@"(?P<word>[[:alpha:]]+?)(\d+)")
server.log(pattern.match("imp005") + " " + pattern.capture("an imp005")[2].begin) // expect: true 6
server.log(math.abs(-3) + " " + (0xFFFFFFFF == -1) + " " + date(86400).day) // expect: 3 true 2
