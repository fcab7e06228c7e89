// flags: --call OnArrival
local handlers = {
    greeting = "welcome, ",
    function OnArrival(ship) { print(greeting + ship + "\n") } // expect: welcome, (stand-in Ferry)
}
Later(60, @() handlers)
