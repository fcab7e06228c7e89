// expect note: OpenTTD
class Sample extends GSController {
  function Start() {
    GSLog.Info(GSTown.GetTownCount()) // expect: 6
  }
}
