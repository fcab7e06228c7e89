local list = AIList()
list.Sort(AIList.SORT_BY_ITEM, AIList.SORT_ASCENDING)
for (local i = 10; i <= 50; i += 10) list.AddItem(i, 0)

// The walk has chosen 20 already, so it misses 15. It sees 35, and skips what is removed.
local seen = "walk"
for (local item = list.Begin(); !list.IsEnd(); item = list.Next()) {
  seen += " " + item
  list.RemoveItem(item)
  if (item == 10) {
    list.AddItem(15, 0)
    list.AddItem(35, 0)
    list.RemoveItem(40)
  }
}
print(seen) // expect: walk 10 20 30 35 50

// A walk ends as soon as the list is empty.
print(list.Begin() + " " + list.IsEnd()) // expect: 15 false
list.RemoveItem(15)
print(list.IsEnd() + " " + list.Next() + " " + list.Begin()) // expect: true 0 0
