dofile("queue.nut");

class Planner
{
	roads = null;
	visited = 0;

	constructor(roads)
	{
		this.roads = roads;
	}
}

function Planner::Cost(from, to)
{
	local queue = Queue();
	local best = {};
	queue.Insert(from, 0);
	while (queue.Count() > 0) {
		local entry = queue.Pop();
		if (entry.town in best) continue;
		best[entry.town] <- entry.cost;
		this.visited++;
		foreach (road in this.roads) {
			if (road.start == entry.town) queue.Insert(road.end, entry.cost + road.length);
		}
	}
	return best[to];
}

function Sum(...)
{
	local total = 0;
	for (local i = 0; i < vargc; i++) total += vargv[i];
	return total;
}

local toll = 3;
local withToll = function(cost) : (toll) { return cost + toll; };
local planner = Planner([
	{ start = 1, end = 2, length = 4 },
	{ start = 2, end = 3, length = 5 },
	{ start = 1, end = 3, length = 12 }
]);
local defaults = { speed = 2 };
local truck = delegate defaults : { load = 7 };
print(withToll(planner.Cost(1, 3)) + " " + planner.visited + "\n");
print(Sum(truck.speed, truck.load, toll) + "\n");
