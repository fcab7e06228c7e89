require("parts/greeting.nut")

class Sample extends AIController {
  function Start() {
    AILog.Warning(greeting + " " + GetSetting("buses") + " " + GetSetting("chatty"))
    while (true) Sleep(500)
  }

  function Save() {
    return { ratio = 0.5 }
  }
}
