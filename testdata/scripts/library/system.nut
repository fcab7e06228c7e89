show([getenv("GREETING"), getenv("NO_SUCH_VARIABLE")]) // expect: ["hello",null]
show([typeof clock(), typeof time(), date().year >= 2024]) // expect: ["float","integer",true]

// Months and days of the year count from zero, and weeks start on Sunday.
show(date(951782400 + 3661, 'u'))
// expect 2.2-3.1: {min=1,hour=1,yday=59,year=2000,wday=2,sec=1,month=1,day=29}
// expect 3.2: {hour=1,min=1,wday=2,day=29,month=1,sec=1,year=2000,yday=59}
show(date(-1, 'u').year) // expect: 1969

file("old.txt", "wb")
show(rename("old.txt", "new.txt")) // expect: null
outcome(function() { ::rename("old.txt", "new.txt") }) // expect: !"rename() failed"
show(remove("new.txt")) // expect: null
outcome(function() { ::remove("new.txt") }) // expect: !"remove() failed"

show(system("exit 0")) // expect: 0
