twice <- @(number) number * 2
