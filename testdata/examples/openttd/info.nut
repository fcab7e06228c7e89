class AcornBusesInfo extends AIInfo {
  function GetName() { return "AcornBuses" }
  function GetShortName() { return "ACRN" }
  function GetAuthor() { return "Scurry" }
  function GetDescription() { return "Runs buses between the largest towns and their nearest neighbours." }
  function GetVersion() { return 1 }
  function GetDate() { return "2026-01-01" }
  function GetAPIVersion() { return "15" }
  function CreateInstance() { return "AcornBuses" }

  function GetSettings() {
    AddSetting({
      name = "routes",
      description = "The most routes to run",
      min_value = 1,
      max_value = 20,
      default_value = 2,
      flags = CONFIG_INGAME
    })
  }
}

RegisterAI(AcornBusesInfo())
