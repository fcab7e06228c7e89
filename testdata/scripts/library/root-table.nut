// The built-ins of each dialect, in the order of the root table.
local names = ""
foreach (name, value in getroottable()) {
    if (typeof value != "function" || value.getinfos().native) {
        if (name != "ARGS") names += name + " "
        if (names.len() > 70) {
            print(strip(names) + "\n")
            names = ""
        }
    }
}
print(strip(names) + "\n")
// expect 2.2: sqrt stdin print _floatsize_ casti2f getstackinfos _intsize_ writeclosuretofile
// expect 2.2: collectgarbage stream setroottable seterrorhandler assert atan2 stderr
// expect 2.2: _charsize_ asin atan setdebughook ceil cos log10 RAND_MAX rand srand blob
// expect 2.2: PI suspend type dummy rename strip newthread lstrip compilestring castf2i
// expect 2.2: remove file format rstrip setconsttable log acos system getroottable array
// expect 2.2: _version_ abs floor sin fabs split loadfile pow stdout getconsttable getenv
// expect 2.2: enabledebuginfo exp time swapfloat clock tan date swap4 regexp swap2 dofile
// expect 2.2: 
// expect 3.0: sqrt stdin print _floatsize_ casti2f getstackinfos exp writeclosuretofile
// expect 3.0: collectgarbage stdout setroottable seterrorhandler assert atan2 stderr
// expect 3.0: _charsize_ asin atan setdebughook ceil cos log10 RAND_MAX rand srand blob
// expect 3.0: PI suspend type dummy rename strip newthread lstrip compilestring castf2i
// expect 3.0: remove file dofile rstrip setconsttable floor error acos system getroottable
// expect 3.0: array _version_ abs date split format stream sin fabs resurrectunreachable
// expect 3.0: _intsize_ tan pow log getenv enabledebuginfo _versionnumber_ time swapfloat
// expect 3.0: clock getconsttable loadfile swap4 regexp swap2 callee
// expect 3.1: sqrt stdin print _floatsize_ casti2f getstackinfos exp writeclosuretofile
// expect 3.1: collectgarbage stdout setroottable seterrorhandler assert atan2 stderr
// expect 3.1: _charsize_ asin atan setdebughook ceil cos log10 RAND_MAX rand srand blob
// expect 3.1: PI suspend type dummy rename strip newthread lstrip compilestring castf2i
// expect 3.1: remove file dofile rstrip setconsttable floor error acos system getroottable
// expect 3.1: date array split _version_ pow abs escape endswith format stream sin fabs
// expect 3.1: resurrectunreachable _intsize_ tan startswith log getenv enabledebuginfo
// expect 3.1: _versionnumber_ time swapfloat clock getconsttable loadfile swap4 regexp
// expect 3.1: swap2 callee
// expect 3.2: log regexp newthread swapfloat dummy _versionnumber_ format srand floor
// expect 3.2: sqrt system setdebughook pow array seterrorhandler startswith atan castf2i
// expect 3.2: tan cos RAND_MAX ceil escape asin endswith _version_ stdout compilestring
// expect 3.2: rand setconsttable getroottable print getstackinfos remove stderr enabledebuginfo
// expect 3.2: casti2f getconsttable setroottable PI blob file split rstrip lstrip strip
// expect 3.2: printf exp fabs _intsize_ getenv log10 sin stream time swap2 assert _charsize_
// expect 3.2: _floatsize_ resurrectunreachable callee type collectgarbage swap4 abs acos
// expect 3.2: writeclosuretofile clock date stdin rename dofile atan2 suspend error loadfile
// expect 3.2: 
