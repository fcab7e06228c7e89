class Counter extends AILibrary {
  function GetCategory() { return "Util" }
  function CreateInstance() { return "Counter" }
  function GetVersion() { return 2 }
}

RegisterLibrary(Counter())
