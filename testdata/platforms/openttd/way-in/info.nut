class Sample extends AIInfo {
  function GetName() { return "Sample" }
  function CreateInstance() { return "Sample" }
  function GetAPIVersion() { return "15" }

  function GetSettings() {
    AddSetting({ name = "buses", description = "How many", min_value = 1, max_value = 9, default_value = 4, flags = CONFIG_NONE })
    AddSetting({ name = "chatty", description = "Log", easy_value = 0, medium_value = 1, hard_value = 0, flags = CONFIG_BOOLEAN })
  }
}

RegisterAI(Sample())
