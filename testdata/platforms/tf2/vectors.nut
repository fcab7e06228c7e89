local v = Vector(3, 4, 0)
printl(v + Vector(1, 1, 1) * 2) // expect: (vector : (5.000000, 6.000000, 2.000000))
printl(typeof v + " " + v.Length() + " " + v.Dot(Vector(1, 1, 1))) // expect: Vector 5 7
printl(Vector(1, 0, 0).Cross(Vector(0, 1, 0)).ToKVString()) // expect: 0 0 1
printl(v.Norm() + " " + v.ToKVString()) // expect: 5 0.6 0.8 0

local round = @(v) format("%d %d %d", floor(v.x + 0.5), floor(v.y + 0.5), floor(v.z + 0.5))
printl(round(QAngle(0, 90, 0).Forward())) // expect: 0 1 0
printl(round(QAngle(90, 0, 0).Forward())) // expect: 0 0 -1
printl(round(QAngle(0, 0, 0).Left())) // expect: 0 -1 0
printl(round(QAngle(10, 20, 30).ToQuat().ToQAngle())) // expect: 10 20 30
printl(round(RotatePosition(Vector(), QAngle(0, 90, 0), Vector(10, 0, 5)))) // expect: 0 10 5
printl(round(RotateOrientation(QAngle(0, 30, 0), QAngle(0, 15, 0)))) // expect: 0 45 0

local trace = { start = Vector(0, 0, 30), end = Vector(0, 0, -90) }
TraceLineEx(trace)
printl(trace.fraction + " " + trace.enthit.GetClassname()) // expect: 0.25 worldspawn
