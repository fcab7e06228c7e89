fe.load_module("file")

local scores = WriteTextFile(fe.script_dir + "scores.txt")
scores.write_line("Ann 3\r\n")
scores.write_line("Bob 2")
for (local lines = ReadTextFile(fe.script_dir, "scores.txt"); !lines.eos();)
    print("<" + lines.read_line() + ">\n")
// expect: <Ann 3>
// expect: <Bob 2>
print(ReadTextFile("absent.txt").eos() + "\n") // expect: true
print(DirectoryListing(fe.script_dir, false).results.top() + "\n") // expect: file-module.nut
