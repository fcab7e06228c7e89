class Queue
{
	items = null;

	constructor()
	{
		items = [];
	}

	function Insert(town, cost)
	{
		local at = 0;
		while (at < items.len() && items[at].cost > cost) at++;
		items.insert(at, { town = town, cost = cost });
	}

	function Pop() { return items.pop(); }

	function Count() { return items.len(); }
}
