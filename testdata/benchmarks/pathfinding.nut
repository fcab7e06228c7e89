// A game AI's daily work: a heap class, integer-keyed tables, and globals used from methods.
class Heap {
    items = null
    constructor() { items = [] }
    function push(node, cost) {
        local i = items.len()
        items.append(null)
        for (; i > 0 && items[(i - 1) / 2][1] > cost; i = (i - 1) / 2) items[i] = items[(i - 1) / 2]
        items[i] = [node, cost]
    }
    function pop() {
        local best = items[0], last = items.pop(), i = 0
        if (items.len() == 0) return best[0]
        for (local child = 1; child < items.len(); child = 2 * i + 1) {
            if (child + 1 < items.len() && items[child + 1][1] < items[child][1]) child++
            if (items[child][1] >= last[1]) break
            items[i] = items[child]
            i = child
        }
        items[i] = last
        return best[0]
    }
}
const SIZE = 128
function slope(tile) { return 1 + (tile * 2654435761 >> 9) % 9 }
class Router {
    static steps = [[1, 0], [0, 1], [-1, 0], [0, -1]]
    function estimate(x, y, goal) { return abs(x - goal % SIZE) + abs(y - goal / SIZE) }
    function route(start, goal) {
        local open = Heap(), costs = { [start] = 0 }
        for (local tile = start; tile != goal; tile = open.pop()) {
            foreach (step in steps) {
                local x = tile % SIZE + step[0], y = tile / SIZE + step[1]
                if (x < 0 || y < 0 || x >= SIZE || y >= SIZE) continue
                local next = y * SIZE + x, cost = costs[tile] + slope(next)
                if (next in costs && costs[next] <= cost) continue
                costs[next] <- cost
                open.push(next, cost + estimate(x, y, goal))
            }
        }
        return costs[goal]
    }
}
local total = 0
for (local i = 0; i < 30; i++) total += Router().route(i * 3, SIZE * SIZE - 1 - i)
print(total + "\n")
