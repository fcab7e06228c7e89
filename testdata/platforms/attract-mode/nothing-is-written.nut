local path = fe.script_dir + "saved.nut"
local stream = file(path, "wb")
foreach (byte in "return 42")
    stream.writen(byte, 'b')
stream.close()
print(dofile(path) + " " + fe.path_test(path, PathTest.IsFile) + "\n") // expect: 42 true

system("echo started > " + fe.script_dir + "started.txt")
local onDisk = fs.get_dir(fe.script_dir)
print((onDisk.find("saved.nut") == null) + " " + (onDisk.find("started.txt") == null) + "\n") // expect: true true
// expect note: no program is started
