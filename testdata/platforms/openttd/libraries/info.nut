class Sample extends AIInfo {
  function GetName() { return "Sample" }
  function CreateInstance() { return "Sample" }
  function GetAPIVersion() { return "15" }
}

RegisterAI(Sample())
