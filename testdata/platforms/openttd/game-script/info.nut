class Sample extends GSInfo {
  function GetName() { return "Sample" }
  function CreateInstance() { return "Sample" }
  function GetAPIVersion() { return "15" }
}

RegisterGS(Sample())
