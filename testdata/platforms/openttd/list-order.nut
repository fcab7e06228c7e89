function show(list) {
  local text = ""
  foreach (item, value in list) text += item + "=" + value + " "
  AILog.Info(text + "(" + list.Count() + ")")
}

function sample() {
  local list = AIList()
  foreach (item, value in [5, 3, 5, 1, 4]) list.AddItem(item, value)
  return list
}

// Ties fall in the direction of the sort.
local list = sample()
show(list) // expect: 2=5 0=5 4=4 1=3 3=1 (5)
list.Sort(AIList.SORT_BY_VALUE, AIList.SORT_ASCENDING)
show(list) // expect: 3=1 1=3 4=4 0=5 2=5 (5)
list.Sort(AIList.SORT_BY_ITEM, AIList.SORT_DESCENDING)
show(clone list) // expect: 4=4 3=1 2=5 1=3 0=5 (5)

function after(method, ...) {
  local list = sample(), arguments = [list]
  for (local i = 0; i < vargc; i++) arguments.append(vargv[i])
  list[method].acall(arguments)
  show(list)
}

after("KeepTop", 2) // expect: 2=5 0=5 (2)
after("KeepBottom", 2) // expect: 1=3 3=1 (2)
after("RemoveTop", 4) // expect: 3=1 (1)
after("RemoveBottom", 9) // expect: (0)
after("KeepAboveValue", 4) // expect: 2=5 0=5 (2)
after("KeepBelowValue", 4) // expect: 1=3 3=1 (2)
after("KeepBetweenValue", 1, 5) // expect: 4=4 1=3 (2)
after("KeepValue", 3) // expect: 1=3 (1)
after("RemoveAboveValue", 3) // expect: 1=3 3=1 (2)
after("RemoveBelowValue", 5) // expect: 2=5 0=5 (2)
after("RemoveBetweenValue", 1, 5) // expect: 2=5 0=5 3=1 (3)
after("RemoveValue", 5) // expect: 4=4 1=3 3=1 (3)
after("AddItem", 3, 9) // expect: 2=5 0=5 4=4 1=3 3=1 (5)

local other = AIList()
other[3] = 9
other[7] = true
after("AddList", other) // expect: 3=9 2=5 0=5 4=4 1=3 7=1 (6)
after("KeepList", other) // expect: 3=1 (1)
after("RemoveList", other) // expect: 2=5 0=5 4=4 1=3 (4)
after("SwapList", other) // expect: 3=9 7=1 (2)
other[0] = null
show(other) // expect: 2=5 4=4 1=3 3=1 (4)
other[0] // expect error: the index '0' does not exist
